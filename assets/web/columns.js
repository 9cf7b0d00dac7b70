// A program travels with its code dealt into columns, which compress better. This undoes
// inColumns of app/internal/site/columns.go, which explains them.
"use strict";

// fromColumns returns the program, in the memory of its argument.
function fromColumns(bytes) {
	const mostPlaces = 8, columnCount = 256 * 256 * mostPlaces;
	const operandCounts = bytes.subarray(0, 256);
	const lengths = new DataView(bytes.buffer, bytes.byteOffset + 256, 4 * columnCount);
	const program = bytes.subarray(256 + 4 * columnCount);

	const next = new Uint32Array(columnCount);
	let end = 0;
	for (let column = 0; column < columnCount; column++) {
		next[column] = end;
		end += lengths.getUint32(4 * column, true);
	}

	const columns = new Uint8Array(program.subarray(0, end));
	for (let at = 0, previous = 0; at < end;) {
		const opcode = columns[next[0]++];
		program[at++] = opcode;
		const first = (opcode << 8 | previous) * mostPlaces;
		for (let place = 0, operandsLeft = operandCounts[opcode]; operandsLeft > 0 && at < end; place++) {
			const byte = columns[next[first + Math.min(place, mostPlaces - 1)]++];
			program[at++] = byte;
			if (byte < 0x80) operandsLeft--;
		}
		previous = opcode;
	}
	return program;
}
