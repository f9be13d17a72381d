package runtime

import (
	"errors"
	"fmt"
	"reflect"
	"regexp"
)

type jsonVariant interface {
	codeJSON(*jsonCoder)
}

func (c *jsonCoder) codeVariant(variant jsonVariant) {
	if !c.isReading && jsonIsNil(variant) {
		c.cannotWrite(errors.New("the union has no Value"))
	}
	variant.codeJSON(c)
}

// nodeAt finds the member with a key, or the item at an index.
func (c *jsonCoder) nodeAt(keyOrIndex any) (found int) {
	end := c.nodes[c.at].next
	if key, isKey := keyOrIndex.(string); isKey {
		c.expect("object")
		for node := c.at + 1; node < end; node = c.nodes[node+1].next {
			if c.unquote(node) == key {
				found = node + 1
			}
		}
		return found
	}
	c.expect("array")
	for i, node := 0, c.at+1; node < end; i, node = i+1, c.nodes[node].next {
		if i == keyOrIndex {
			found = node
		}
	}
	return found
}

func (c *jsonCoder) tagAt(keyOrIndex any) any {
	return c.scalarOf(c.nodeAt(keyOrIndex))
}

func (c *jsonCoder) kindAt(key string) string {
	return c.kindOf(c.nodeAt(key))
}

// moveTo goes to a member or an item and never returns from it, so that an error has its path.
func (c *jsonCoder) moveTo(keyOrIndex any) *jsonCoder {
	step := jsonStep{fmt.Sprint(keyOrIndex), -1}
	if index, isIndex := keyOrIndex.(int); isIndex {
		step.index = index
	}
	c.path, c.at = append(c.path, step), c.nodeAt(keyOrIndex)
	return c
}

// refuseTag fails with an unknown variant if the tag is of the same kind as a known one.
func (c *jsonCoder) refuseTag(known ...any) {
	tag, expected := c.scalarOf(c.at), jsonListed(known...)
	for _, other := range known {
		if reflect.TypeOf(other) == reflect.TypeOf(tag) {
			c.fail(&DecodeError{ErrUnknownVariant, "", expected, "an unknown tag", jsonShortTag(tag)})
		}
	}
	c.refuse(expected)
}

// keyAmong gives the one of the keys that the object has. If it has only others and the union is open, nil.
func (c *jsonCoder) keyAmong(isOpen bool, keys ...string) (found any) {
	o := c.openObject()
	defer o.closeObject()
	count, members := 0, c.members[o.first:]
	for _, key := range keys {
		if o.claim(key) != jsonAbsent {
			found, count = key, count+1
		}
	}
	if count == 1 || count == 0 && isOpen && len(members) > 0 {
		return found
	}
	err := &DecodeError{ErrUnknownVariant, "", "exactly one of the keys " + jsonListed(keys...), "object", ""}
	if len(members) == 1 {
		err.Tag = jsonShortTag(members[0].key)
	}
	c.fail(err)
	return nil
}

// A sentence, a URL or a long number may be a secret.
var jsonIdentifier = regexp.MustCompile(`^(?:[A-Za-z_$][\w$]*(?:[.:#/-][\w$]+)*|\d{1,5})$`)

func jsonShortTag(tag any) string {
	if text := fmt.Sprint(tag); len(text) <= 64 && jsonIdentifier.MatchString(text) {
		return text
	}
	return ""
}
