package runtime

import (
	"encoding/json"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// jsonConverted codes a string that stands for something else. parse reports whether it is valid.
func jsonConverted(c *jsonCoder, expected string, parse func(string) bool, format func() string) {
	if !c.isReading {
		c.writeValue(format())
	} else if c.kind() != "string" || !parse(c.unquote(c.at)) {
		c.refuse(expected)
	}
}

func jsonMatching(pattern *regexp.Regexp) func(*string, *jsonCoder) {
	return func(v *string, c *jsonCoder) {
		if jsonString(v, c); c.isReading && !pattern.MatchString(*v) {
			c.refuse("a match of " + pattern.String())
		}
	}
}

var jsonDateTimeSyntax = regexp.MustCompile(
	`^\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]([01]\d|2[0-3]):[0-5]\d)$`,
)

// jsonParseDateTime follows RFC 3339. A leap second ends a UTC day, and becomes the next day's first.
func jsonParseDateTime(v *time.Time, text string) bool {
	if !jsonDateTimeSyntax.MatchString(text) {
		return false
	}
	isLeap := text[17:19] == "60"
	if isLeap {
		text = text[:17] + "59" + text[19:]
	}
	var err error
	if *v, err = time.Parse(time.RFC3339, strings.ToUpper(text)); isLeap {
		*v = v.Add(time.Second)
	}
	return err == nil && (!isLeap || v.Unix()%86400 == 0)
}

// jsonDayZone marks a time that arrived as a day alone.
var jsonDayZone = time.FixedZone("UTC", 0)

func jsonParseDate(v *time.Time, text string) bool {
	day, err := time.ParseInLocation("2006-01-02", text, jsonDayZone)
	*v = day
	return err == nil && text[0] >= '0'
}

func jsonDateTime(v *time.Time, c *jsonCoder) {
	parse := func(text string) bool { return jsonParseDateTime(v, text) }
	jsonConverted(c, "RFC 3339 date-time", parse, func() string { return v.Format(time.RFC3339Nano) })
}

func jsonDate(v *time.Time, c *jsonCoder) {
	parse := func(text string) bool { return jsonParseDate(v, text) }
	jsonConverted(c, "date as YYYY-MM-DD", parse, func() string { return v.Format("2006-01-02") })
}

func jsonDateOrDateTime(v *time.Time, c *jsonCoder) {
	parse := func(text string) bool { return jsonParseDate(v, text) || jsonParseDateTime(v, text) }
	jsonConverted(c, "RFC 3339 date or date-time", parse, func() string {
		if v.Location() == jsonDayZone && v.Equal(v.Truncate(24*time.Hour)) {
			return v.Format("2006-01-02")
		}
		return v.Format(time.RFC3339Nano)
	})
}

// jsonEpoch codes a time as a number of units since 1970. It takes the range that JavaScript has.
func jsonEpoch(unit time.Duration) func(*time.Time, *jsonCoder) {
	return func(v *time.Time, c *jsonCoder) {
		perUnit := float64(unit.Milliseconds())
		number := float64(v.UnixMilli()) / perUnit
		if jsonFloat(&number, c); c.isReading {
			millis := math.Floor(number*perUnit + 0.5)
			if math.Abs(millis) > 8.64e15 {
				c.refuse("a time since 1970")
			}
			*v = time.UnixMilli(int64(millis)).UTC()
		}
	}
}

var jsonIntegerSyntax = regexp.MustCompile(`^-?\d+$`)

// jsonBigInt codes an integer of any size.
func jsonBigInt(v *json.Number, c *jsonCoder) {
	if !c.isReading {
		c.writeValue(*v)
		return
	}
	c.expect("number")
	if text := c.textOf(c.at); jsonIntegerSyntax.MatchString(text) {
		*v = json.Number(strings.Clone(text))
		return
	}
	var whole int64
	if jsonInt(&whole, c); math.Abs(float64(whole)) >= 1<<53 {
		c.refuse("integer with all its digits")
	}
	*v = json.Number(strconv.FormatInt(whole, 10))
}

func jsonDigits(v *json.Number, c *jsonCoder) {
	parse := func(text string) bool {
		*v = json.Number(strings.Clone(text))
		return jsonIntegerSyntax.MatchString(text)
	}
	jsonConverted(c, "integer in a string", parse, func() string { return v.String() })
}

var jsonDecimalSyntax = regexp.MustCompile(`^[+-]?(\d+\.?\d*|\.\d+)([Ee][+-]?\d+)?$`)

// jsonNumberString refuses an integer that a float64 would round.
func jsonNumberString(v *float64, c *jsonCoder) {
	parse := func(text string) bool {
		number, err := strconv.ParseFloat(text, 64)
		*v = number
		isRounded := math.Abs(number) >= 1<<53 && jsonIntegerSyntax.MatchString(text)
		return err == nil && !isRounded && jsonDecimalSyntax.MatchString(text)
	}
	jsonConverted(c, "number in a string", parse, func() string { return jsonTextOf(c, v, jsonFloat) })
}

func jsonBoolString(v *bool, c *jsonCoder) {
	parse := func(text string) bool {
		*v = text == "true"
		return *v || text == "false"
	}
	jsonConverted(c, `"true" | "false"`, parse, func() string { return strconv.FormatBool(*v) })
}

// jsonEmbedded codes JSON inside a string.
func jsonEmbedded[T any](code func(*T, *jsonCoder)) func(*T, *jsonCoder) {
	return func(v *T, c *jsonCoder) {
		parse := func(text string) bool {
			code(v, (&jsonCoder{path: c.path}).load([]byte(text)))
			return true
		}
		jsonConverted(c, "JSON in a string", parse, func() string { return jsonTextOf(c, v, code) })
	}
}

func jsonTextOf[T any](c *jsonCoder, v *T, code func(*T, *jsonCoder)) string {
	inner := &jsonCoder{path: c.path}
	code(v, inner)
	return string(inner.output)
}
