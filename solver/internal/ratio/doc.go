// Package ratio compares fractions exactly, as a rule must that is called optimal.
package ratio
