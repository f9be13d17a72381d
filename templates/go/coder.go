package runtime

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"sync"
)

// A jsonCoder reads or writes JSON. To "code" a value is to do either, as each codeJSON method does.
type jsonCoder struct {
	isReading bool
	path      []jsonStep
	members   []jsonMember // of the objects that are open

	source string
	nodes  []jsonNode
	at     int // the node that is being read

	output []byte
}

// A jsonStep is an index or, where that is negative, a key.
type jsonStep struct {
	key   string
	index int
}

// A jsonNode is a value or a key in the source. The nodes inside it follow it, up to next.
// So a search for a key can skip each value before it in one step, however deep that is.
type jsonNode struct {
	start, end, next int
}

// jsonAbsent is the node of a key that is not there.
const jsonAbsent = 0

// jsonMaxDepth is the limit of encoding/json. In writing, it stops a cycle.
const jsonMaxDepth = 10000

// jsonReaders are reused, so that their slices are not allocated again for each text.
var jsonReaders = sync.Pool{New: func() any { return new(jsonCoder) }}

func jsonParse[T any](text []byte, code func(*T, *jsonCoder)) (parsed T, err error) {
	defer jsonCatch(&err)
	c := jsonReaders.Get().(*jsonCoder)
	defer jsonReaders.Put(c)
	*c = jsonCoder{path: c.path[:0], members: c.members[:0], nodes: c.nodes[:0]}
	var value T
	code(&value, c.load(text))
	return value, nil
}

func jsonRead[T any](text []byte, v *T, code func(*T, *jsonCoder)) error {
	value, err := jsonParse(text, code)
	if err == nil {
		*v = value
	}
	return err
}

func jsonWrite[T any](v *T, code func(*T, *jsonCoder)) (text []byte, err error) {
	defer jsonCatch(&err)
	c := &jsonCoder{}
	code(v, c)
	return c.output, nil
}

// load checks a text and indexes its nodes, so that a new coder can read it.
func (c *jsonCoder) load(text []byte) *jsonCoder {
	var syntax *json.SyntaxError
	if !json.Valid(text) && errors.As(json.Unmarshal(text, new(any)), &syntax) {
		received := fmt.Sprint("a syntax error at byte ", syntax.Offset)
		c.fail(&DecodeError{Err: ErrInvalidJSON, Expected: "JSON", Received: received})
	}
	c.isReading, c.source, c.at = true, string(text), jsonAbsent+1
	c.nodes = jsonScan(c.source, append(c.nodes, jsonNode{}))
	return c
}

// jsonScan adds the nodes of valid JSON.
func jsonScan(source string, nodes []jsonNode) []jsonNode {
	open := jsonAbsent // While an object or array is open, its next holds its parent.
	for i := 0; i < len(source); i++ {
		start := i
		switch source[i] {
		case ' ', '\t', '\n', '\r', ',', ':':
			continue
		case '}', ']':
			closed := &nodes[open]
			open, closed.end, closed.next = closed.next, i+1, len(nodes)
			continue
		case '{', '[':
			nodes, open = append(nodes, jsonNode{start: start, next: open}), len(nodes)
			continue
		case '"':
			for i++; source[i] != '"'; i++ {
				if source[i] == '\\' {
					i++
				}
			}
		default:
			for i+1 < len(source) && !jsonEndsWord(source[i+1]) {
				i++
			}
		}
		nodes = append(nodes, jsonNode{start, i + 1, len(nodes) + 1})
	}
	return nodes
}

func jsonEndsWord(next byte) bool {
	return next <= ' ' || next == ',' || next == ']' || next == '}'
}

func (c *jsonCoder) textOf(node int) string {
	return c.source[c.nodes[node].start:c.nodes[node].end]
}

// unquote may give a part of the source, which keeps all of that in memory.
func (c *jsonCoder) unquote(node int) string {
	text := c.textOf(node)
	if strings.IndexByte(text, '\\') < 0 {
		return text[1 : len(text)-1]
	}
	var unescaped string
	_ = json.Unmarshal([]byte(text), &unescaped) // The source is valid.
	return unescaped
}

func (c *jsonCoder) kind() string {
	return c.kindOf(c.at)
}

func (c *jsonCoder) kindOf(node int) string {
	if node == jsonAbsent {
		return "nothing"
	}
	switch c.source[c.nodes[node].start] {
	case '{':
		return "object"
	case '[':
		return "array"
	case '"':
		return "string"
	case 't', 'f':
		return "boolean"
	case 'n':
		return "null"
	}
	return "number"
}

func (c *jsonCoder) expect(kind string) {
	if c.kind() != kind {
		c.refuse(kind)
	}
}

// jsonInside codes a member or an item. In reading, it is the given node.
func jsonInside[T any](c *jsonCoder, step jsonStep, node int, v *T, code func(*T, *jsonCoder)) {
	outer := c.at
	c.path, c.at = append(c.path, step), node
	if !c.isReading {
		c.writeStep(step)
	}
	code(v, c)
	c.path, c.at = c.path[:len(c.path)-1], outer
}

func (c *jsonCoder) writeStep(step jsonStep) {
	if len(c.path) > jsonMaxDepth {
		panic(jsonFailure{errors.New("the value is nested too deeply, or holds itself")})
	}
	if last := c.output[len(c.output)-1]; last != '{' && last != '[' {
		c.write(",")
	}
	if step.index < 0 {
		c.writeValue(step.key)
		c.write(":")
	}
}

// write does nothing in reading.
func (c *jsonCoder) write(text string) {
	if !c.isReading {
		c.output = append(c.output, text...)
	}
}

func (c *jsonCoder) writeValue(value any) {
	text, err := json.Marshal(value)
	if err != nil {
		c.cannotWrite(err)
	}
	c.output = append(c.output, text...)
}

// jsonListed writes values for a message: "cat" | "dog".
func jsonListed[T any](values ...T) string {
	texts := make([]string, len(values))
	for i, value := range values {
		text, _ := json.Marshal(value) // Each came from JSON.
		texts[i] = string(text)
	}
	return strings.Join(texts, " | ")
}
