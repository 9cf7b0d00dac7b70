// Package commonalities lists what the elite has in common.
package commonalities
