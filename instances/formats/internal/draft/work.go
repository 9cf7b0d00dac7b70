package draft

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"shoplab/instances"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A Lot makes an operation take Setup + Quantity × Duration. Either may be blank.
// The set-up can be part of the operation, since it too waits for the job.
type Lot struct {
	Quantity, Setup sheet.Cell
	// PerPiece says that the duration is that of one piece.
	PerPiece bool
}

// takeLots marks the quantities and the operations' own set-ups, and says what becomes of them.
func (b *builder) takeLots() error {
	var counted, prepared bool
	var uncounted sheet.Place
	for _, u := range b.uses {
		if u.Lot == nil {
			continue
		}
		b.Use(u.Lot.Quantity, u.Lot.Setup)
		prepared = prepared || isOtherThan("0", u.Lot.Setup)
		if !IsBlank(u.Lot.Quantity.Text) {
			counted = true
		} else if u.Lot.PerPiece {
			uncounted = cmp.Or(uncounted, u.Place)
		}
	}
	if counted && uncounted.Line > 0 {
		return Faultf(uncounted, "the quantity is missing, and the duration is that of one piece")
	}
	if counted {
		b.Note("Each time per piece was multiplied by its quantity.")
	}
	if prepared {
		b.Note("Each operation's set-up time was added to its duration.")
	}
	return nil
}

// appendTimes adds the use's duration, and after it a set-up that belongs to it.
func (u use) appendTimes(times []timed) []timed {
	work := timed{what: duration, Value: Value{Cell: u.Duration, Place: u.Place}, speed: u.speed}
	if u.Lot == nil {
		return append(times, work)
	}
	work.quantity = u.Lot.Quantity.Text
	times = append(times, work)
	if !IsBlank(u.Lot.Setup.Text) {
		times = append(times, timed{what: ownSetup, Value: Value{Cell: u.Lot.Setup, Place: u.Place}})
	}
	return times
}

// scaled multiplies a time by its quantity, and divides it by its speed.
func (t timed) scaled(n decimal.Number) (decimal.Number, error) {
	if IsBlank(t.quantity) && t.speed == nil {
		return n, nil
	}
	exact := n.Rat()
	if !IsBlank(t.quantity) {
		quantity, err := decimal.Parse(t.quantity)
		switch {
		case err != nil || quantity.Digits < 0:
			return n, Faultf(t.Place, "the quantity %s is not a number of pieces", sheet.Quote(t.quantity))
		case MayBeThousands(t.quantity):
			return n, Faultf(t.Place, "the quantity %s may be thousands or decimals; write it without the mark", t.quantity)
		}
		exact.Mul(exact, quantity.Rat())
	}
	if t.speed != nil {
		exact.Quo(exact, t.speed)
	}
	scaled, err := decimal.Parse(exact.FloatString(instances.MaxDecimals))
	if err != nil {
		return n, Faultf(t.Place, "the duration %s %w", sheet.Quote(t.Text), decimal.ErrTooLarge)
	}
	scaled.Rounded = n.Rounded || scaled.Rat().Cmp(exact) != 0
	return scaled, nil
}

func (t timed) formula() string {
	if t.speed == nil {
		return t.Text
	}
	speed, _ := t.speed.Float64()
	return fmt.Sprintf("%s / %g", t.Text, speed)
}

// takeSpeeds gives each use the speed of its machine. Where the file has no choice
// of machines, or a duration for each, the speeds may be allowed for already, and stay unused.
func (b *builder) takeSpeeds() error {
	for _, machine := range b.Details {
		if machine.Speed.Text == "1" {
			b.Use(machine.Speed)
		}
	}
	if !slices.ContainsFunc(b.machineList, Machine.hasSpeed) || !choicesShareDurations(b.uses) {
		return nil
	}
	speeds := make([]*big.Rat, len(b.machineList))
	for m, machine := range b.machineList {
		if !machine.hasSpeed() {
			continue
		}
		speed, err := decimal.Parse(machine.Speed.Text)
		if err != nil || speed.Digits <= 0 {
			return Faultf(machine.Place, "the speed %s of the machine %s is not a number above 0",
				sheet.Quote(machine.Speed.Text), sheet.Quote(machine.Name.Text))
		}
		speeds[m] = speed.Rat()
		b.Use(machine.Speed)
	}
	for i, u := range b.uses {
		if !u.NoMachine {
			b.uses[i].speed = speeds[b.machineOf[i]]
		}
	}
	b.Note("Each duration was divided by the speed of its machine.")
	return nil
}

// choicesShareDurations reports whether there are choices, each with one duration for all its machines.
func choicesShareDurations(uses []use) (found bool) {
	for i, u := range uses {
		if u.further && !sameNumber(u.Duration.Text, uses[i-1].Duration.Text) {
			return false
		}
		found = found || u.further
	}
	return found
}
