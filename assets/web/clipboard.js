// Gives Fyne a clipboard that always answers. The browser's own is missing on plain http, and may refuse.
"use strict";
(() => {
	const own = navigator.clipboard;

	// copyByCommand is the older way, which needs only a recent click or key.
	function copyByCommand(text) {
		const fill = event => {
			event.clipboardData.setData("text/plain", text);
			event.preventDefault();
		};
		document.addEventListener("copy", fill);
		const copied = document.execCommand("copy");
		document.removeEventListener("copy", fill);
		return copied;
	}

	async function writeText(text) {
		try {
			await own.writeText(text);
		} catch {
			if (!copyByCommand(text)) prompt("This browser does not let Shoplab copy. Copy the text from here:", text);
		}
	}

	async function readText() {
		try {
			return await own.readText();
		} catch {
			alert("This browser does not let Shoplab read the clipboard. Paste with Ctrl+V, or Cmd+V on a Mac.");
			return "";
		}
	}

	Object.defineProperty(navigator, "clipboard", { value: { writeText, readText }, configurable: true });
})();
