package runtime

import (
	"encoding/json"
	"math"
	"reflect"
	"strconv"
	"strings"
)

func jsonString(v *string, c *jsonCoder) {
	if !c.isReading {
		c.writeValue(*v)
		return
	}
	c.expect("string")
	*v = strings.Clone(c.unquote(c.at))
}

func jsonBool(v *bool, c *jsonCoder) {
	if !c.isReading {
		c.writeValue(*v)
		return
	}
	c.expect("boolean")
	*v = c.textOf(c.at) == "true"
}

func jsonFloat(v *float64, c *jsonCoder) {
	if !c.isReading {
		c.writeValue(*v)
		return
	}
	c.expect("number")
	*v, _ = strconv.ParseFloat(c.textOf(c.at), 64) // Beyond its range it is infinite, as in JavaScript.
}

// jsonInt also reads 1.0 and 1e3.
func jsonInt(v *int64, c *jsonCoder) {
	if !c.isReading {
		c.writeValue(*v)
		return
	}
	c.expect("number")
	var err error
	if *v, err = strconv.ParseInt(c.textOf(c.at), 10, 64); err == nil {
		return
	}
	var number float64
	if jsonFloat(&number, c); number != math.Trunc(number) || math.Abs(number) >= 1<<63 {
		c.refuse("whole number of 64 bits")
	}
	*v = int64(number)
}

// jsonRaw codes any value as its text. An empty one is written as null.
func jsonRaw(v *json.RawMessage, c *jsonCoder) {
	switch {
	case !c.isReading && len(*v) == 0:
		c.write("null")
	case !c.isReading:
		c.writeValue(*v)
	case c.at == jsonAbsent:
		c.refuse("a value")
	default:
		*v = json.RawMessage(c.textOf(c.at))
	}
}

// jsonLiteral codes one of some values. Where there is only one, the field need not be set.
func jsonLiteral[T any](values ...T) func(*T, *jsonCoder) {
	return func(v *T, c *jsonCoder) {
		if !c.isReading {
			if len(values) == 1 {
				v = &values[0]
			}
			c.writeValue(*v)
			return
		}
		found := c.scalarOf(c.at)
		for _, value := range values {
			if whole, isWhole := any(value).(int64); any(value) == found || isWhole && float64(whole) == found {
				*v = value
				return
			}
		}
		c.refuse(jsonListed(values...))
	}
}

// scalarOf gives a string, a float64 or a bool; nil for an absent key; and struct{} for all else.
func (c *jsonCoder) scalarOf(node int) any {
	switch c.kindOf(node) {
	case "nothing":
		return nil
	case "string":
		return c.unquote(node)
	case "boolean":
		return c.textOf(node) == "true"
	case "number":
		number, _ := strconv.ParseFloat(c.textOf(node), 64)
		return number
	}
	return struct{}{}
}

func jsonIsNil(value any) bool {
	return value == nil || reflect.ValueOf(value).IsNil()
}

// codesNull says whether the JSON is null. In writing, it makes it so if the value is nil.
func (c *jsonCoder) codesNull(isNil bool) bool {
	if c.isReading {
		return c.kind() == "null"
	}
	if isNil {
		c.write("null")
	}
	return isNil
}

func jsonNull(_ *struct{}, c *jsonCoder) {
	if !c.codesNull(true) {
		c.refuse("null")
	}
}

// jsonNilable codes a slice or a map that is nil where it is null.
func jsonNilable[T any](code func(*T, *jsonCoder)) func(*T, *jsonCoder) {
	return func(v *T, c *jsonCoder) {
		if !c.codesNull(!c.isReading && jsonIsNil(*v)) {
			code(v, c)
		}
	}
}

func jsonNullable[T any](code func(*T, *jsonCoder)) func(**T, *jsonCoder) {
	return func(v **T, c *jsonCoder) {
		if !c.codesNull(*v == nil) {
			jsonPointer(code)(v, c)
		}
	}
}

func jsonPointer[T any](code func(*T, *jsonCoder)) func(**T, *jsonCoder) {
	return func(v **T, c *jsonCoder) {
		if c.isReading {
			*v = new(T)
		}
		code(*v, c)
	}
}
