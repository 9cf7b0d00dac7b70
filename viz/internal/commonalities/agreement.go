package commonalities

// Agreement stacks the elite's orders on one machine.
var Agreement = Precedence
