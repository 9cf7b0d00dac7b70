// Package minheap is a priority queue of numbered items. Unlike container/heap
// it does not allocate for each item, and its ties have a fixed order.
package minheap
