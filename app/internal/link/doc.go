// Package link puts an experiment into the fragment of a web address, and reads it
// from there. Neither touches the network.
//
// A link is ADDRESS#lab1.DATA.SUM, where 1 is the format's version, DATA is deflated
// JSON in URL-safe base64 without padding, and SUM is the CRC-32 of DATA's characters
// in eight hexadecimal digits. The JSON has a [labfile.Outline] under "lab", with the
// version that a lab file of it would have, beside the fields of a [Place].
package link
