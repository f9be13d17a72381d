package runtime

// Optional is a field that may be absent, null or a value. The zero Optional is absent.
type Optional[T any] struct {
	Value  *T
	IsNull bool
}

func jsonGet[T any](value *T, field string) (found T, err error) {
	if value == nil {
		return found, &DecodeError{Err: ErrMissingKey, Path: field, Expected: "a value", Received: "none"}
	}
	return *value, nil
}

func jsonMust[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func jsonOr[T any](value *T, fallback T) T {
	if value == nil {
		return fallback
	}
	return *value
}
