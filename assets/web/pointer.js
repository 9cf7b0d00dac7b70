// Turns fingers and pens into the mouse that Fyne knows, and tames the wheel.
"use strict";
(() => {
	const slop = 8; // pixels that a tap may stray
	const longPress = 500; // milliseconds
	const notch = 40; // the most that one turn of the wheel scrolls
	const doubling = 75; // the scrolling that zooms a chart to twice its size
	const primary = 0, secondary = 2;

	const root = document.documentElement;
	const input = () => (shoplabSite.failed ? undefined : shoplabSite.input);
	const isOnWindow = event => event.target instanceof HTMLCanvasElement;
	const placeOf = event => ({ x: event.clientX, y: event.clientY });
	const minus = (a, b) => ({ x: a.x - b.x, y: a.y - b.y });
	const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

	function mouse(type, at, button = primary) {
		document.dispatchEvent(new MouseEvent(type, { clientX: at.x, clientY: at.y, button }));
	}

	// Fyne doubles a wheel's delta of 5 or more, but takes a fifth of a smaller one, so those are saved up.
	const saved = { x: 0, y: 0 };
	function wheel(way) {
		const delta = axis => {
			const sum = saved[axis] + way[axis];
			saved[axis] = Math.abs(sum) < 10 ? sum : 0;
			return (saved[axis] - sum) / 2;
		};
		const deltaX = delta("x"), deltaY = delta("y");
		if (deltaX || deltaY) document.dispatchEvent(new WheelEvent("wheel", { deltaX, deltaY }));
	}

	// The fingers that are down make one gesture, which hears them move and end.
	const fingers = new Map();
	const idle = { move() {}, end() {} };
	let gesture = idle;

	// touch hovers, and clicks when it ends, unless it has become a drag or a scroll.
	function touch(start, since) {
		const onlyHovers = input().onlyHovers(start);
		mouse("mousemove", start);
		return {
			move(at) {
				if (distance(at, start) < slop) return;
				const sideways = Math.abs(at.x - start.x) > Math.abs(at.y - start.y);
				const handle = input().grip(start, sideways);
				gesture = handle ? drag(handle, start) : scroll(start, sideways);
				gesture.move(at);
			},
			end(lifted) {
				if (!lifted || onlyHovers) return;
				const button = lifted.timeStamp - since < longPress ? primary : secondary;
				mouse("mousedown", start, button);
				mouse("mouseup", start, button);
			},
		};
	}

	function drag(handle, start) {
		const offset = minus(start, handle);
		mouse("mousemove", handle);
		mouse("mousedown", handle);
		return { move: at => mouse("mousemove", minus(at, offset)), end: () => mouse("mouseup", handle) };
	}

	function scroll(last, sideways) {
		return {
			move(at) {
				const way = sideways ? { x: at.x - last.x, y: 0 } : { x: 0, y: at.y - last.y };
				last = at;
				if (!input().scroll(way)) wheel(way);
			},
			end() {},
		};
	}

	// pinch turns the wheel between two fingers.
	function pinch() {
		const spread = () => Math.max(distance(...fingers.values()), 1);
		const [a, b] = fingers.values();
		let last = spread();
		mouse("mousemove", { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
		return {
			move() {
				wheel({ x: 0, y: doubling * Math.log2(spread() / last) });
				last = spread();
			},
			end() {},
		};
	}

	root.addEventListener("pointerdown", event => {
		if (event.pointerType === "mouse" || !isOnWindow(event) || !input()) return;
		event.preventDefault(); // or the browser would add mouse events of its own
		event.target.setPointerCapture(event.pointerId);
		gesture.end();
		fingers.set(event.pointerId, placeOf(event));
		if (fingers.size === 1) gesture = touch(placeOf(event), event.timeStamp);
		else gesture = fingers.size === 2 ? pinch() : idle;
	});
	root.addEventListener("pointermove", event => {
		if (!fingers.has(event.pointerId) || !input()) return;
		fingers.set(event.pointerId, placeOf(event));
		gesture.move(placeOf(event));
	});
	for (const type of ["pointerup", "pointercancel"]) {
		root.addEventListener(type, event => {
			if (!fingers.delete(event.pointerId) || !input()) return;
			gesture.end(type === "pointerup" ? event : undefined);
			gesture = idle;
		});
	}
	// The browser's own tap would click again, and take the focus from a text field.
	root.addEventListener("touchend", event => isOnWindow(event) && event.cancelable && event.preventDefault());

	root.addEventListener("wheel", event => {
		event.stopPropagation();
		if (event.ctrlKey || event.metaKey || !isOnWindow(event)) return; // the browser zooms
		event.preventDefault();
		const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : notch;
		const way = delta => -Math.max(-notch, Math.min(notch, delta * pixels));
		wheel({ x: way(event.deltaX), y: way(event.deltaY) });
	}, { passive: false });

	// What lies over the window, such as a message, keeps its own clicks.
	for (const type of ["mousedown", "contextmenu"]) {
		root.addEventListener(type, event => isOnWindow(event) || event.stopPropagation());
	}
})();
