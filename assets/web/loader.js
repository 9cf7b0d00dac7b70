// Downloads, unpacks and starts the programs, and says what goes wrong on the way or later.
"use strict";
(() => {
	const site = shoplabSite;
	const folder = document.currentScript.src;
	const splash = document.getElementById("splash");
	const text = document.getElementById("splash-text");
	const bar = document.getElementById("splash-progress");

	// address returns that of a file which belongs to this version.
	site.address = name => new URL(name, folder).href;

	// obstacle says why Shoplab cannot run here, if it cannot.
	function obstacle() {
		if (location.protocol === "file:") {
			return "This page was opened as a file, and a browser lets a file load no program. " +
				"Put the folder on a web host, or run “make serve”, and open that address.";
		}
		if (typeof WebAssembly !== "object") {
			return "Shoplab needs WebAssembly, which this browser lacks or has switched off. Try another browser.";
		}
		if (typeof DecompressionStream !== "function") {
			return "This browser is too old to unpack Shoplab. Update it, or try another.";
		}
		const gl = document.createElement("canvas").getContext("webgl");
		if (!gl) {
			return "Shoplab needs WebGL, which this browser lacks or has switched off. " +
				"Turn on graphics acceleration in its settings, or try another browser.";
		}
		return "";
	}

	// showProgress takes the share that is done, or nothing if that is not known.
	function showProgress(words, share) {
		if (site.failed) return;
		text.textContent = words;
		bar.hidden = false;
		if (share === undefined) bar.removeAttribute("value");
		else bar.value = share;
	}

	async function request(file) {
		const response = await fetch(file.path);
		if (!response.ok) throw new Error(`the host answered ${response.status} for ${file.path.split("/").pop()}`);
		return response;
	}

	// unpacked returns a gzipped file's content as a stream. Some hosts declare such a file as
	// encoded, and the browser has then unpacked it already: only its first byte tells.
	async function unpacked(file, onShare) {
		const reader = (await request(file)).body.getReader();
		let chunk = await reader.read();
		const isPacked = !chunk.done && chunk.value[0] === 0x1f;
		let received = 0;
		const stream = new ReadableStream({
			async pull(controller) {
				if (chunk.done) return controller.close();
				received += chunk.value.length;
				onShare(Math.min(1, received / (isPacked ? file.packedSize : file.size)));
				controller.enqueue(chunk.value);
				chunk = await reader.read();
			},
		});
		return isPacked ? stream.pipeThrough(new DecompressionStream("gzip")) : stream;
	}

	// download returns a file's content. A host may send a page of its own instead, or stop early.
	async function download(file, onShare = () => {}) {
		const reader = (await unpacked(file, onShare)).getReader();
		const content = new Uint8Array(file.size);
		let size = 0;
		for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
			if (size + chunk.value.length <= file.size) content.set(chunk.value, size);
			size += chunk.value.length;
		}
		if (size !== file.size) throw new Error("what arrived is damaged");
		return content;
	}

	async function compile(file, onShare) {
		return WebAssembly.compile(fromColumns(await download(file, onShare)));
	}

	function showDownload(share) {
		const megabytes = bytes => (bytes / 1e6).toFixed(1);
		const total = site.downloads.window.packedSize;
		if (share < 1) showProgress(`Downloading: ${megabytes(share * total)} of ${megabytes(total)} MB`, share);
		else showProgress("Starting…");
	}

	function failDownload(error) {
		console.error(error);
		if (error instanceof WebAssembly.CompileError || error instanceof RangeError) {
			site.fail("This browser cannot start Shoplab: it is too old, or short of memory. Close tabs, or try another.");
		} else {
			site.failDownload(error.message.replace(/\.$/, ""));
		}
	}

	function failRun(cause) {
		site.fail(`Shoplab has stopped: ${cause}. Reload to go on from the work that it last kept.`);
	}

	// hideSplashAtFirstFrame watches WebGL, since Fyne tells nobody that it has drawn.
	function hideSplashAtFirstFrame() {
		const gl = WebGLRenderingContext.prototype;
		const draw = gl.drawArrays;
		gl.drawArrays = function (...args) {
			gl.drawArrays = draw;
			splash.hidden = !site.failed;
			this.canvas.addEventListener("webglcontextlost", () => failRun("the browser took its graphics away"));
			return draw.apply(this, args);
		};
	}

	async function run(module) {
		const go = new Go();
		go.exit = code => failRun(code === 0 ? "it was closed" : "it met an error, or ran out of memory");
		addEventListener("error", ({ error }) => {
			// A trap, or a full stack, ends the program without an exit.
			if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) failRun(error.message);
		});
		hideSplashAtFirstFrame();
		await go.run(await WebAssembly.instantiate(module, go.importObject));
	}

	async function load() {
		const { downloads } = site;
		showDownload(0);
		const [module, handout] = await Promise.all([
			compile(downloads.window, showDownload),
			downloads.handout && download(downloads.handout),
		]);
		site.handout = handout;
		// The first frame does not need the worker's program, so that has waited for the line.
		site.workerModule = compile(downloads.worker);
		site.workerModule.catch(failDownload);
		return module;
	}

	const reason = obstacle();
	if (reason) site.fail(reason);
	if (!site.failed) load().then(run, failDownload).catch(error => failRun(error.message));
})();
