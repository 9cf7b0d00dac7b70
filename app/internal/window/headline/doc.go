// Package headline says what the schedule on screen is worth: its value, the offer of a
// proof, and its score under each objective.
package headline
