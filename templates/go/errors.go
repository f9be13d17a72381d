package runtime

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// The causes of a DecodeError, for errors.Is.
var (
	ErrInvalidJSON    = errors.New("invalid JSON")
	ErrInvalidType    = errors.New("invalid type")
	ErrMissingKey     = errors.New("missing key")
	ErrUnknownKey     = errors.New("unknown key")
	ErrUnknownVariant = errors.New("unknown variant")
)

// A DecodeError says where and why JSON does not fit its type.
// Its message holds no value, since payloads hold secrets.
type DecodeError struct {
	Err      error  // ErrMissingKey, for example
	Path     string // as in $.pets[1].name
	Expected string
	Received string
	Tag      string // the new tag of an unknown variant, if it is a short identifier
}

func (e *DecodeError) Error() string {
	return e.Path + ": expected " + e.Expected + ", got " + e.Received
}

func (e *DecodeError) Unwrap() error {
	return e.Err
}

// A jsonFailure carries an error up to jsonCatch, so that no step between has to pass it on.
type jsonFailure struct {
	err error
}

func jsonCatch(err *error) {
	switch caught := recover().(type) {
	case nil:
	case jsonFailure:
		*err = caught.err
	default:
		panic(caught)
	}
}

func (c *jsonCoder) fail(err *DecodeError) {
	err.Path = c.place()
	panic(jsonFailure{err})
}

// refuse fails at the value that is being read.
func (c *jsonCoder) refuse(expected string) {
	cause := ErrInvalidType
	if c.at == jsonAbsent {
		cause = ErrMissingKey
	}
	c.fail(&DecodeError{Err: cause, Expected: expected, Received: c.kind()})
}

func (c *jsonCoder) cannotWrite(err error) {
	panic(jsonFailure{fmt.Errorf("%s: %w", c.place(), err)})
}

var jsonPlainKey = regexp.MustCompile(`^[\pL_$][\pL\pN_$]*$`)

func (c *jsonCoder) place() string {
	var path strings.Builder
	path.WriteString("$")
	for _, step := range c.path {
		switch {
		case step.index >= 0:
			fmt.Fprintf(&path, "[%d]", step.index)
		case jsonPlainKey.MatchString(step.key):
			path.WriteString("." + step.key)
		default:
			path.WriteString("[" + jsonListed(step.key) + "]")
		}
	}
	return path.String()
}
