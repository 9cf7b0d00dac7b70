package formats

import (
	"cmp"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/ledger"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/leftout"
	"shoplab/internal/sheet"
)

// As is [instances.Instance.As] for a shop that came from a file: the kind overrules
// one that the file stated and that was left out.
func As(in *instances.Instance, kind instances.Kind) (*instances.Instance, error) {
	other, err := in.As(kind)
	if err != nil {
		return nil, err
	}
	other.LeftOut = nil
	for _, name := range in.LeftOut {
		// Time lags may be more than a rule against waiting, so they stay.
		isOrderRule := name == words.KindRules[instances.Open] || name == words.KindRules[instances.Permutation]
		if !isOrderRule && (name != words.KindRules[instances.Preemptive] || !settlesPreemption(kind)) {
			other.LeftOut = append(other.LeftOut, name)
		}
	}
	return other, nil
}

// settlesPreemption reports whether a user who asks for the kind has said whether jobs may be interrupted.
func settlesPreemption(kind instances.Kind) bool {
	return kind == instances.Plain || kind == instances.Preemptive
}

// claimFlags takes the leftovers that state the kind of the file's one shop, such as a
// row "No wait: yes" or a longest wait of 0 throughout, and returns the others.
func claimFlags(c *draft.Context, results []draft.Result, leftovers []ledger.Leftover) []ledger.Leftover {
	return slices.DeleteFunc(leftovers, func(leftover ledger.Leftover) bool {
		if len(results) > 1 || len(leftover.Headings) != 1 {
			return false
		}
		kind, ok := words.KindStated(leftover.Headings[0], leftover.Value)
		return ok && isAboutAll(leftover, results[0], kind) && c.Claim(&results[0], kind, leftover.Rows[0].Place)
	})
}

// isAboutAll reports whether a leftover speaks of the whole shop, and not of some jobs.
func isAboutAll(leftover ledger.Leftover, result draft.Result, kind instances.Kind) bool {
	switch leftover.Form {
	case "row":
		return leftover.Cells == 1
	case "column":
		filled := map[sheet.Place]bool{}
		for _, row := range leftover.Rows {
			filled[row.Place] = true
		}
		isBlank := func(op draft.Op) bool { return !filled[op.Place] }
		// A job's first or last step has no wait to speak of.
		hasGap := func(job draft.Job) bool {
			if kind == instances.Preemptive {
				return slices.ContainsFunc(job.Ops, isBlank)
			}
			return slices.ContainsFunc(job.Ops[1:], isBlank) && slices.ContainsFunc(job.Ops[:len(job.Ops)-1], isBlank)
		}
		return !slices.ContainsFunc(result.Shop.Jobs, hasGap)
	default:
		return leftover.Cells == result.OperationCount()
	}
}

// settleKinds gives each shop the kind that the user asks for, or else the one that its
// file claims. The error is for a kind that none of the shops can have.
func (f *File) settleKinds(c *draft.Context, results []draft.Result) error {
	kind, asked := c.AskedKind()
	var refusals []error
	for i := range results {
		result := &results[i]
		f.statesKind = f.statesKind || !c.OnlyClassic() && slices.ContainsFunc(result.Claims, isFirm)
		if !asked {
			followClaims(c, result)
		} else if in, err := As(result.Instance, kind); err != nil {
			refusals = append(refusals, err)
			followClaims(c, result)
		} else {
			result.Instance = in
			leaveOutPreemption(c, result)
		}
		if result.Kind != instances.Plain {
			result.Notes = slices.DeleteFunc(result.Notes, func(note string) bool { return note == draft.FlowNote })
		}
	}
	switch len(refusals) {
	case 0:
	case len(results):
		return refusals[0]
	default:
		c.Note("%d of the file's shops keep their own kind: %v.", len(refusals), refusals[0])
	}
	return nil
}

// leaveOutPreemption keeps an open shop, say, from passing for the pre-emptive one of its file.
func leaveOutPreemption(c *draft.Context, result *draft.Result) {
	at := slices.IndexFunc(result.Claims, func(claim draft.Claim) bool { return claim.Kind == instances.Preemptive })
	if at >= 0 && !settlesPreemption(result.Kind) {
		claim := result.Claims[at]
		leaveOutTerm(c, result, words.KindRules[claim.Kind], claim.Place, whyNot(claim, result.Instance))
	}
}

func isFirm(claim draft.Claim) bool { return !claim.Doubtful && claim.Kind != instances.Plain }

// kindPriority orders the claims of one file: "no-wait permutation flow shop" is a no-wait shop.
var kindPriority = []instances.Kind{instances.Open, instances.NoWait, instances.Permutation, instances.Preemptive}

// followClaims gives a shop the first of the claimed kinds that it can have, and leaves out the others.
func followClaims(c *draft.Context, result *draft.Result) {
	claims := result.Claims
	if at := slices.IndexFunc(claims, func(claim draft.Claim) bool { return claim.Final }); at >= 0 {
		claims = claims[at : at+1]
	}
	rank := func(claim draft.Claim) int { return slices.Index(kindPriority, claim.Kind) }
	slices.SortStableFunc(claims, func(a, b draft.Claim) int { return cmp.Compare(rank(a), rank(b)) })
	for _, claim := range claims {
		canHold := isFirm(claim) && !slices.Contains(result.Ignored, words.KindRules[claim.Kind])
		if in, err := result.As(claim.Kind); err == nil && canHold && !c.OnlyClassic() {
			result.Instance = in
			if !claim.Final {
				result.Note("%s", leftout.KindNote(claim.Kind.String()))
			}
			break
		}
	}
	for _, claim := range claims {
		isImplied := claim.Kind == instances.Permutation && result.Kind.OneOrder()
		if claim.Kind != instances.Plain && claim.Kind != result.Kind && !isImplied {
			leaveOutTerm(c, result, words.KindRules[claim.Kind], claim.Place, whyNot(claim, result.Instance))
		}
	}
}

// whyNot follows a "which".
func whyNot(claim draft.Claim, in *instances.Instance) string {
	switch _, err := in.As(claim.Kind); {
	case err != nil:
		return fmt.Sprintf("this shop cannot have: %v", err)
	case claim.Doubtful:
		return "may not be meant for this shop; if it is, give --as " + claim.Kind.String()
	default:
		return "Shoplab does not model together with the kind " + in.Kind.String()
	}
}
