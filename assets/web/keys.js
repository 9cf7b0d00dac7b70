// Gives the window its keys and text, and leaves all other keys to the browser.
// Fyne listens on the document, where it would swallow every key, so none gets that far.
"use strict";
(() => {
	const root = document.documentElement;
	const input = () => (shoplabSite.failed ? undefined : shoplabSite.input);

	// While one of the window's text fields has the focus, so has this unseen one. It calls up the
	// virtual keyboard, and the browser composes accents in it. Below 16px an iPad would zoom in on it.
	const field = document.createElement("textarea");
	field.style.cssText = "position: fixed; width: 1px; height: 24px; padding: 0; border: 0; " +
		"opacity: 0; font-size: 16px; pointer-events: none";
	const attributes = { autocapitalize: "off", autocomplete: "off", autocorrect: "off", spellcheck: "false", tabindex: "-1" };
	for (const [name, value] of Object.entries(attributes)) field.setAttribute(name, value);
	field.setAttribute("aria-label", "Text");
	document.body.append(field);

	// A virtual keyboard's Backspace is heard only if it has something to erase.
	const padding = "    ";
	let passedOn = padding;
	const hasFocus = () => document.activeElement === field;
	const isForWindow = event => input() && [field, document.body, root].includes(event.target);

	function resetField() {
		field.value = passedOn = padding;
	}

	// passOnEdit tells the window how the field's text differs from what it was last told.
	function passOnEdit(event) {
		const before = [...passedOn], after = [...field.value];
		let same = 0;
		while (same < before.length && before[same] === after[same]) same++;
		input()?.edit(before.length - same, after.slice(same).join(""));
		passedOn = field.value;
		if (!event.isComposing) resetField();
	}

	function followFocus() {
		const place = input()?.fieldPlace();
		if (!place) return field.blur();
		// The browser keeps the field clear of the virtual keyboard, and puts a composition's choices beside it.
		field.style.left = place.x + "px";
		field.style.top = place.y + "px";
		if (document.activeElement === document.body) {
			resetField();
			field.focus();
		}
	}

	// comesAsText is true of a key whose character the field will get.
	function comesAsText(event) {
		const composes = event.isComposing || event.keyCode === 229;
		const isCharacter = [...event.key].length === 1 && !event.ctrlKey && !event.metaKey;
		return hasFocus() && (composes || isCharacter);
	}

	root.addEventListener("keydown", event => {
		event.stopPropagation();
		if (!isForWindow(event)) return;
		followFocus();
		if (!comesAsText(event) && input().press(event)) event.preventDefault();
	});
	root.addEventListener("keyup", event => event.stopPropagation());
	root.addEventListener("paste", event => {
		if (!isForWindow(event)) return;
		event.preventDefault();
		input().paste(event.clipboardData.getData("text/plain"));
	});
	field.addEventListener("input", passOnEdit);
	field.addEventListener("compositionend", passOnEdit);

	// A tablet shows its keyboard only for a focus that is newly given during a touch, and the
	// user may have put the keyboard away.
	root.addEventListener("touchend", ({ changedTouches: [touch] }) => {
		const place = input()?.fieldPlace();
		const isOnField = place && touch.clientY >= place.y && touch.clientY < place.y + field.offsetHeight;
		if (isOnField) field.blur();
		followFocus();
	});
	// A word that is being composed must not go on in the next field.
	root.addEventListener("pointerdown", () => passedOn !== padding && field.blur(), true);
	setInterval(followFocus, 200); // Fyne tells nobody when a dialog takes the focus
})();
