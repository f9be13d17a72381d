package runtime

import "fmt"

// A jsonArray is an array that is being read or written. In reading, node is its next item.
type jsonArray struct {
	*jsonCoder
	index, node int
}

func (c *jsonCoder) openArray() jsonArray {
	if c.isReading {
		c.expect("array")
	}
	c.write("[")
	return jsonArray{c, 0, c.at + 1}
}

func (c *jsonCoder) countItems() (count int) {
	for item := c.at + 1; item < c.nodes[c.at].next; item = c.nodes[item].next {
		count++
	}
	return count
}

func (c *jsonCoder) openTuple(length int) jsonArray {
	a := c.openArray()
	if c.isReading && c.countItems() != length {
		c.refuse(fmt.Sprint("array of length ", length))
	}
	return a
}

func jsonItem[T any](a *jsonArray, v *T, code func(*T, *jsonCoder)) {
	jsonInside(a.jsonCoder, jsonStep{index: a.index}, a.node, v, code)
	a.index++
	if a.isReading {
		a.node = a.nodes[a.node].next
	}
}

func (a jsonArray) closeArray() {
	a.write("]")
}

func jsonList[T any](code func(*T, *jsonCoder)) func(*[]T, *jsonCoder) {
	return func(v *[]T, c *jsonCoder) {
		a := c.openArray()
		if c.isReading {
			*v = make([]T, c.countItems())
		}
		for i := range *v {
			jsonItem(&a, &(*v)[i], code)
		}
		a.closeArray()
	}
}

// jsonOneOrMany also reads a lone item, as a list of one.
func jsonOneOrMany[T any](code func(*T, *jsonCoder)) func(*[]T, *jsonCoder) {
	return func(v *[]T, c *jsonCoder) {
		if c.isReading && c.kind() != "array" && c.kind() != "null" {
			*v = make([]T, 1)
			code(&(*v)[0], c)
		} else {
			jsonList(code)(v, c)
		}
	}
}

// jsonUnique reads a list without its repeats.
func jsonUnique[T any](code func(*[]T, *jsonCoder)) func(*[]T, *jsonCoder) {
	return func(v *[]T, c *jsonCoder) {
		if code(v, c); !c.isReading {
			return
		}
		kept, seen := (*v)[:0], map[string]bool{}
		for _, item := range *v {
			if text, err := jsonWrite(&[]T{item}, code); err != nil || !seen[string(text)] {
				kept, seen[string(text)] = append(kept, item), true
			}
		}
		*v = kept
	}
}
