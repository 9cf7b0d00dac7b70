// A Web Worker that solves. Its first message is the compiled program, which takes all later ones.
// It answers in bytes; a text says why it has failed.
"use strict";
importScripts("wasm_exec.js");

onmessage = async ({ data: program }) => {
	try {
		const go = new Go();
		go.exit = () => postMessage("it met an error, or ran out of memory");
		await go.run(await WebAssembly.instantiate(program, go.importObject));
	} catch (error) {
		postMessage(String(error));
	}
};
onmessageerror = () => postMessage("it could not read a message");
