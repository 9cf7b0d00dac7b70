package draft

import (
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"shoplab/instances"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// MayBeThousands recognises a number such as 1,250, whose mark may as well start the decimals.
var MayBeThousands = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`).MatchString

// A timed is a value in the file's unit of time, with what it is.
type timed struct {
	what string
	Value
	// A duration is multiplied by the quantity and divided by the speed, where they are given.
	quantity string
	speed    *big.Rat
}

const (
	duration = "duration"
	dueDate  = "due date"
	// ownSetup follows the duration to which it is added.
	ownSetup  = "operation's set-up time"
	clockUnit = "h:mm"
)

// unitOf returns the unit in which the durations are written, if they name one.
func unitOf(uses []use) string {
	for _, u := range uses {
		if isClock(u.Duration.Text) {
			return clockUnit
		}
		if _, unit := CutUnit(u.Duration.Text); unit != "" {
			return unit
		}
	}
	return ""
}

func isClock(text string) bool { return strings.Contains(text, ":") && clock.MatchString(text) }

// withTimes hands fill the times as bare numbers, after settling what
// a mark before three digits means.
func (c *Context) withTimes(times []timed, fill func([]string) (Result, error)) (Result, error) {
	texts, note, err := bareNumbers(times)
	if err != nil {
		return Result{}, err
	}
	read := func(mark string) func() (Result, error) {
		return func() (Result, error) {
			plain := slices.Clone(texts)
			for i, text := range plain {
				if mark != "" && MayBeThousands(text) {
					plain[i] = strings.Replace(text, mark, "", 1)
				}
			}
			result, err := fill(plain)
			if note != "" {
				result.Note("%s", note)
			}
			return result, err
		}
	}
	for _, r := range c.Grouping {
		if mark := string(r); doubtfulExample(texts, mark) != "" {
			about := "The mark in " + doubtfulExample(texts, mark)
			return c.Choose(Ask,
				Option{Name: "decimals", Description: about + " starts the decimals.", Read: read("")},
				Option{Name: "thousands", Description: about + " groups the thousands.", Read: read(mark)})
		}
	}
	return read("")()
}

// doubtfulExample returns a number such as 1,250, unless another, such as 2,5,
// shows that the mark is a decimal one.
func doubtfulExample(texts []string, mark string) (example string) {
	for _, text := range texts {
		switch {
		case strings.Count(text, mark) != 1:
		case MayBeThousands(text):
			example = text
		case strings.LastIndexAny(text, ".,") == strings.Index(text, mark):
			return ""
		}
	}
	return example
}

var clock = regexp.MustCompile(`^(\d{1,6}):([0-5]\d)(?::([0-5]\d))?$`)

// bareNumbers takes off a unit that the durations share, or converts clock times.
func bareNumbers(times []timed) (texts []string, note string, err error) {
	if slices.ContainsFunc(times, func(t timed) bool { return t.what == duration && isClock(t.Text) }) {
		return clockTimes(times)
	}
	shared := ""
	texts = make([]string, 0, len(times))
	for _, t := range times {
		number, unit := CutUnit(t.Text)
		if unit != "" && shared != "" && !words.SameUnit(unit, shared) {
			return nil, "", Faultf(t.Place, "the %s %s is not in %s, as those before it are; use one unit",
				t.what, sheet.Quote(t.Text), shared)
		}
		texts = append(texts, number)
		if unit != "" {
			shared, note = unit, "Times are in the file's unit, "+unit+"."
		}
	}
	return texts, note, nil
}

// CutUnit splits "3 min" into "3" and "min". Other text comes back whole.
func CutUnit(text string) (number, unit string) {
	number = strings.TrimRightFunc(strings.TrimSuffix(text, "."), unicode.IsLetter)
	unit = text[len(number):]
	if unit == "" || !words.IsUnit(unit) || !decimal.Is(strings.TrimSpace(number)) {
		return text, ""
	}
	return strings.TrimSpace(number), unit
}

// IsNumber reports whether a cell is a number, with or without a unit of time.
func IsNumber(cell string) bool {
	number, _ := CutUnit(cell)
	return decimal.Is(number)
}

func clockTimes(times []timed) (texts []string, note string, err error) {
	seconds := make([]int64, len(times))
	for i, t := range times {
		parts := clock.FindStringSubmatch(t.Text)
		if t.Text == "0" && t.what != duration {
			continue
		}
		if parts == nil {
			return nil, "", Faultf(t.Place, "the %s %s is not written as h:mm, as others are",
				t.what, sheet.Quote(t.Text))
		}
		for _, part := range parts[1:] {
			value, _ := strconv.ParseInt(part, 10, 64)
			seconds[i] = seconds[i]*60 + value
		}
	}
	unit, size := "minutes", int64(60)
	if slices.ContainsFunc(seconds, func(s int64) bool { return s%60 != 0 }) {
		unit, size = "seconds", 1
	}
	for _, s := range seconds {
		texts = append(texts, strconv.FormatInt(s/size, 10))
	}
	note = "Durations such as " + times[0].Text + " were read as hours and minutes, and are shown in " + unit + "."
	return texts, note, nil
}

// number reads the time from its text without a unit.
func (t timed) number(text string) (decimal.Number, error) {
	n, err := decimal.Parse(text)
	switch {
	case t.Text == "":
		return n, Faultf(t.Place, "the duration is missing")
	case err != nil:
		return n, Faultf(t.Place, "the %s %s %w", t.what, sheet.Quote(t.Text), err)
	case n.Digits < 0 && t.what != dueDate:
		return n, Faultf(t.Place, "the %s %s %w", t.what, t.Text, ErrNegative)
	}
	return t.scaled(n)
}

// ticksOf converts the times, and sets the result's decimals.
func ticksOf(times []timed, texts []string, result *Result) ([]int64, error) {
	numbers := make([]decimal.Number, len(times))
	rounded := false
	for i, t := range times {
		n, err := t.number(texts[i])
		if err != nil {
			return nil, err
		}
		if n.Rounded && !rounded {
			rounded = true
			result.Note("Times such as %s (%s) were rounded to %d decimals.", t.formula(), t.Place, instances.MaxDecimals)
		}
		numbers[i], result.Decimals = n, max(result.Decimals, n.Places)
	}
	all := make([]int64, 0, len(times))
	var total int64
	for i, t := range times {
		ticks, err := numbers[i].Ticks(result.Decimals)
		isWork := t.what == duration || t.what == ownSetup
		if isWork {
			total += ticks
		}
		switch {
		case err != nil && !isWork:
			return nil, Faultf(t.Place, "the %s %s %w", t.what, sheet.Quote(t.Text), err)
		case err != nil || total > instances.MaxTotalTime:
			return nil, Faultf(t.Place, "the durations add up to more than %s; use a larger unit of time",
				result.FormatTime(instances.MaxTotalTime))
		case t.what == ownSetup:
			all[len(all)-1] += ticks
		default:
			all = append(all, ticks)
		}
	}
	return all, nil
}
