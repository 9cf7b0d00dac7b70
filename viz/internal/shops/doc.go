// Package shops answers the small questions that charts ask about a shop and its schedule: which
// operations share a machine, what is critical, and whether two instances are one shop.
package shops
