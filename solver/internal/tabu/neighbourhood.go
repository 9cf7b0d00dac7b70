package tabu

// reach limits how many operations a move may jump, which keeps an iteration
// linear on the longest blocks.
const reach = 128

// A move takes u to just behind v if it is forward, and otherwise v to just
// before u. Both lie in one critical block, with u first.
type move struct {
	u, v    *node
	forward bool
}

// scan walks a random critical path and offers its N7 moves: an end of a block
// goes inside it, or an inner operation goes to an end. The front of the first
// block and the back of the last are left alone, as no gain can come from there.
func (s *classicSearch) scan() {
	coins := s.random.Uint64()
	first := s.criticalStart()
	for n := first; n != s.none; n = n.jobSucc {
		u, length := n, 1
		for {
			// A tie between the two successors goes by a coin, unless they are one.
			lead := n.machSucc.tail - n.jobSucc.tail
			if lead < 0 {
				break
			}
			if lead == 0 {
				coins = coins>>1 | coins<<63
				if coins&1 == 0 || n.machSucc == n.jobSucc {
					break
				}
			}
			n, length = n.machSucc, length+1
		}
		switch {
		case length == 1:
		case length == 2:
			s.scanPair(u, n)
		case u == first:
			s.scanBack(n, length-1)
		case n.jobSucc == s.none:
			s.scanFront(u, length-1)
		default:
			s.scanFront(u, length-1)
			s.scanBack(n, length-2)
		}
	}
}

func (s *classicSearch) criticalStart() (start *node) {
	start, seen := s.none, 0
	for _, n := range s.firsts {
		if n.tail == s.makespan {
			seen++
			if seen == 1 || s.below(seen) == 0 {
				start = n
			}
		}
	}
	return start
}

func (s *classicSearch) scanPair(u, v *node) {
	end := max(u.machPred.end, v.jobPred.end) + v.duration
	tail := max(v.machSucc.tail, u.jobSucc.tail) + u.duration
	if estimate := max(end+v.jobSucc.tail, max(end, u.jobPred.end)+tail); estimate <= s.cutoff {
		s.offer(move{u, v, true}, estimate)
	}
}

// scanFront pairs a block's first operation u with each of the next count.
//
// A move's estimate is the longest path through the operations that it shifts,
// given the old heads and tails of all others. Running maxima carry over from
// one move to the next, so each costs constant time. The last condition of each
// offer is Balas and Vazacopoulos's test that the move closes no cycle.
func (s *classicSearch) scanFront(u *node, count int) {
	free, head, exit := u.machPred.end, u.head(), u.jobSucc.tail
	end, longest := free, int64(0) // of the jumped operations, once u has left
	leaving := u.end + exit        // longest path that leaves the block before v
	v := u
	for i := range min(count, reach) {
		v = v.machSucc
		arrival, rest, next := v.jobPred.end, v.jobSucc.tail, v.machSucc.tail
		end = max(end, arrival) + v.duration
		longest = max(longest, end+rest)
		estimate := max(longest, max(end, head)+u.duration+max(exit, next))
		if estimate <= s.cutoff && v.tail >= exit {
			s.offer(move{u, v, true}, estimate)
		}
		early := max(free, arrival) + v.duration
		estimate = max(early+rest, max(early-head, 0)+max(leaving, v.head()+next))
		if estimate <= s.cutoff && i > 0 && u.end >= arrival {
			s.offer(move{u, v, false}, estimate)
		}
		leaving = max(leaving, v.end+rest)
	}
}

// scanBack is the mirror image of scanFront, for a block's last operation v.
func (s *classicSearch) scanBack(v *node, count int) {
	free, after, entry := v.machSucc.tail, v.tail-v.duration, v.jobPred.end
	tail, longest := free, int64(0)
	entering := v.tail + entry
	u := v
	for i := range min(count, reach) {
		u = u.machPred
		rest, arrival, previous := u.jobSucc.tail, u.jobPred.end, u.machPred.end
		tail = max(tail, rest) + u.duration
		longest = max(longest, tail+arrival)
		estimate := max(longest, max(tail, after)+v.duration+max(entry, previous))
		if estimate <= s.cutoff && u.end >= entry {
			s.offer(move{u, v, false}, estimate)
		}
		late := max(free, rest) + u.duration
		estimate = max(late+arrival, max(late-after, 0)+max(entering, u.tail-u.duration+previous))
		if estimate <= s.cutoff && i > 0 && v.tail >= rest {
			s.offer(move{u, v, true}, estimate)
		}
		entering = max(entering, u.tail+arrival)
	}
}
