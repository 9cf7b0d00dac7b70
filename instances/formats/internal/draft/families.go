package draft

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/sheet"
)

// families gives every way of typing a family the first one's spelling.
type families map[string]string

func (f families) spell(name string) string {
	key := sheet.Key(name)
	if _, known := f[key]; !known {
		f[key] = name
	}
	return f[key]
}

// checkFamilies points at set-ups and operations that miss each other, as after a slip.
func (s Shop) checkFamilies(uses []use, machines []Machine, result *Result) error {
	ofOps, inUse, inSetups := map[string]bool{}, map[string]bool{"": true}, map[string]bool{}
	for _, u := range uses {
		ofOps[sheet.Key(u.Family.Text)], inUse[sheet.Key(u.Family.Text)] = true, true
	}
	for _, machine := range machines {
		inUse[sheet.Key(machine.Family.Text)] = true
	}
	var stray Setup
	unknown, applies := "", false
	for _, machine := range machines {
		for _, setup := range machine.Setups {
			applies = applies || ofOps[sheet.Key(setup.To.Text)]
			for _, family := range []string{setup.From.Text, setup.To.Text} {
				inSetups[sheet.Key(family)] = true
				if unknown == "" && !inUse[sheet.Key(family)] {
					stray, unknown = setup, family
				}
			}
		}
	}
	if len(inSetups) > instances.MaxFamilies {
		return errTooManyFamilies(len(inSetups))
	}
	if unknown != "" && !applies && !s.Listed {
		return Faultf(stray.Time.Place, "the set-up from %s to %s is between unknown families: "+
			`no operation has any family that the set-ups name; give the operations a column "family"`,
			sheet.Quote(stray.From.Text), sheet.Quote(stray.To.Text))
	}
	if unknown != "" {
		result.Note("The set-up from %s to %s (%s) is never needed: no operation has the family %s.",
			sheet.Quote(stray.From.Text), sheet.Quote(stray.To.Text), stray.Time.Place, sheet.Quote(unknown))
	}
	i := slices.IndexFunc(uses, func(u use) bool {
		return u.Family.Text != "" && !inSetups[sheet.Key(u.Family.Text)]
	})
	worthANote := len(inSetups) > 0 && (unknown != "" || !s.Listed)
	if i >= 0 && worthANote {
		result.Note("No set-up names the family %s (%s), so changes to and from it take no time.",
			sheet.Quote(uses[i].Family.Text), uses[i].Place)
	}
	return nil
}
