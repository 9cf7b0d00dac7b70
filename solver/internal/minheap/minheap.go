package minheap

// An Entry is an item with its key.
type Entry struct {
	Key  int64
	Item int32
}

// Before says whether e leaves the heap first: by key, and then by item.
func (e Entry) Before(other Entry) bool {
	return e.Key < other.Key || e.Key == other.Key && e.Item < other.Item
}

// A Heap keeps its least entry at index 0. Nil is an empty heap.
type Heap []Entry

// Push adds an item.
func (h *Heap) Push(key int64, item int32) {
	*h = append(*h, Entry{key, item})
	h.up(len(*h) - 1)
}

// Pop removes and returns the least entry.
func (h *Heap) Pop() Entry { return h.Remove(0) }

// Remove removes and returns the entry at index i.
func (h *Heap) Remove(i int) Entry {
	entries, last := *h, len(*h)-1
	removed := entries[i]
	entries[i] = entries[last]
	*h = entries[:last]
	if i < last {
		h.down(i)
		h.up(i)
	}
	return removed
}

func (h Heap) up(i int) {
	for parent := (i - 1) / 2; i > 0 && h[i].Before(h[parent]); i, parent = parent, (parent-1)/2 {
		h[i], h[parent] = h[parent], h[i]
	}
}

func (h Heap) down(i int) {
	for child := 2*i + 1; child < len(h); i, child = child, 2*child+1 {
		if child+1 < len(h) && h[child+1].Before(h[child]) {
			child++
		}
		if !h[child].Before(h[i]) {
			return
		}
		h[i], h[child] = h[child], h[i]
	}
}
