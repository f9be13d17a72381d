package runtime

import (
	"sort"
	"strings"
)

type jsonMember struct {
	key     string
	node    int
	isField bool
}

// A jsonObject is an object that is being read or written. Its members are members[first:].
type jsonObject struct {
	*jsonCoder
	first int
}

func (c *jsonCoder) openObject() jsonObject {
	o := jsonObject{c, len(c.members)}
	if !c.isReading {
		c.write("{")
		return o
	}
	c.expect("object")
	for key := c.at + 1; key < c.nodes[c.at].next; key = c.nodes[key+1].next {
		c.members = append(c.members, jsonMember{key: c.unquote(key), node: key + 1})
	}
	return o
}

// closeObject drops the keys that no field has.
func (o jsonObject) closeObject() {
	o.members = o.members[:o.first]
	o.write("}")
}

// claim marks a key as a field's, and gives the node of its value. Of equal keys, the last counts.
func (o jsonObject) claim(key string) (node int) {
	if !o.isReading {
		o.members = append(o.members, jsonMember{key: key, isField: true})
		return jsonAbsent
	}
	members := o.members[o.first:]
	for i := range members {
		if members[i].key == key {
			node, members[i].isField = members[i].node, true
		}
	}
	return node
}

func jsonRequired[T any](o jsonObject, key string, v *T, code func(*T, *jsonCoder)) {
	jsonInside(o.jsonCoder, jsonStep{key, -1}, o.claim(key), v, code)
}

// jsonOptional codes a field that is nil where it is absent.
func jsonOptional[T any](o jsonObject, key string, v *T, code func(*T, *jsonCoder)) {
	if node := o.claim(key); node != jsonAbsent || !o.isReading && !jsonIsNil(*v) {
		jsonInside(o.jsonCoder, jsonStep{key, -1}, node, v, code)
	}
}

func jsonOptionalOrNull[T any](o jsonObject, key string, v *Optional[T], code func(*T, *jsonCoder)) {
	if node := o.claim(key); node != jsonAbsent || v.Value != nil || v.IsNull {
		jsonInside(o.jsonCoder, jsonStep{key, -1}, node, &v.Value, jsonNullable(code))
		if o.isReading {
			v.IsNull = v.Value == nil
		}
	}
}

// jsonDefaulted reads the fallback, which is JSON, in place of an absent key.
func jsonDefaulted[T any](o jsonObject, key string, v *T, code func(*T, *jsonCoder), fallback string) {
	if o.isReading && o.claim(key) == jsonAbsent {
		code(v, (&jsonCoder{path: o.path}).load([]byte(fallback)))
	} else {
		jsonRequired(o, key, v, code)
	}
}

// codeTag codes a field that always has one string, which need not be set for writing.
func (o jsonObject) codeTag(key string, v *string, tag string) {
	if node := o.claim(key); o.kindOf(node) == "string" && o.unquote(node) == tag {
		*v = tag
	} else {
		jsonRequired(o, key, v, jsonLiteral(tag))
	}
}

// forbid fails if the key is there. It is for the variant that has no tag.
func (o jsonObject) forbid(key string) {
	if node := o.claim(key); node != jsonAbsent {
		o.path, o.at = append(o.path, jsonStep{key, -1}), node
		o.refuse("nothing")
	}
}

// closeStrictly refuses a key that no field has.
func (o jsonObject) closeStrictly() {
	for _, member := range o.members[o.first:] {
		if !member.isField {
			o.path, o.at = append(o.path, jsonStep{member.key, -1}), member.node
			o.fail(&DecodeError{Err: ErrUnknownKey, Expected: "no such key", Received: o.kind()})
		}
	}
	o.closeObject()
}

// jsonOthers codes the keys that no field has, and closes the object.
func jsonOthers[T any](o jsonObject, v *map[string]T, code func(*T, *jsonCoder)) {
	if o.isReading {
		jsonReadOthers(o, v, code)
	} else {
		jsonWriteOthers(o, *v, code)
	}
	o.closeObject()
}

// jsonReadOthers goes backwards, since the last of equal keys counts.
func jsonReadOthers[T any](o jsonObject, v *map[string]T, code func(*T, *jsonCoder)) {
	for i := len(o.members) - 1; i >= o.first; i-- {
		member := o.members[i]
		if member.isField {
			continue
		}
		if *v == nil {
			*v = map[string]T{}
		}
		if _, isRepeat := (*v)[member.key]; !isRepeat {
			var value T
			jsonInside(o.jsonCoder, jsonStep{member.key, -1}, member.node, &value, code)
			(*v)[strings.Clone(member.key)] = value
		}
	}
}

func jsonWriteOthers[T any](o jsonObject, others map[string]T, code func(*T, *jsonCoder)) {
	keys := make([]string, 0, len(others))
	for key := range others {
		keys = append(keys, key)
	}
	sort.Strings(keys)
	for _, key := range keys {
		isField := false
		for _, member := range o.members[o.first:] {
			isField = isField || member.key == key
		}
		if value := others[key]; !isField {
			jsonInside(o.jsonCoder, jsonStep{key, -1}, jsonAbsent, &value, code)
		}
	}
}

func jsonMap[T any](code func(*T, *jsonCoder)) func(*map[string]T, *jsonCoder) {
	return func(v *map[string]T, c *jsonCoder) {
		o := c.openObject()
		if c.isReading {
			*v = make(map[string]T, len(c.members)-o.first)
		}
		jsonOthers(o, v, code)
	}
}
