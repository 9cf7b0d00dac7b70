package verdict

import "shoplab/solver/verify"

// WrongDecision is the kind of fault by which a chart marks where a feasible schedule leaves its method.
const WrongDecision verify.Kind = "decision"
