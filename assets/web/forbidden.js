// Where storage is forbidden, merely naming it may throw, and Fyne names it as it starts.
// These stand-ins refuse in the ordinary way instead, which the window survives and reports.
"use strict";

(() => {
  const refusal = new DOMException("this browser forbids the page to store anything", "SecurityError");

  function replaceUnless(name, works, standIn) {
    try {
      works();
    } catch {
      Object.defineProperty(globalThis, name, { value: standIn });
    }
  }

  function failingRequest() {
    const request = Object.setPrototypeOf(new EventTarget(), IDBOpenDBRequest.prototype);
    Object.defineProperty(request, "error", { value: refusal });
    for (const name of ["result", "onerror", "onsuccess", "onupgradeneeded", "onblocked"]) {
      Object.defineProperty(request, name, { writable: true });
    }
    setTimeout(() => {
      request.onerror?.();
      request.dispatchEvent(new Event("error"));
    });
    return request;
  }

  replaceUnless("localStorage", () => localStorage.getItem(""), {
    getItem: () => null,
    removeItem() {},
    setItem() {
      throw refusal;
    },
  });
  replaceUnless("indexedDB", () => indexedDB.deleteDatabase("shoplab:probe"), {
    open: failingRequest,
    deleteDatabase: failingRequest,
  });
})();
