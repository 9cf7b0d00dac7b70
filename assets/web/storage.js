// The library, the preferences and the last work, in IndexedDB. The Go side is browser/storage_js.go.
"use strict";

globalThis.shoplabStorage = (() => {
  // Each folder of a host has a database of its own, so two classes' sites do not meet.
  const site = "shoplab:" + new URL(".", location.href).pathname;
  const otherTabs = globalThis.BroadcastChannel && new BroadcastChannel(site);
  let connection = null;

  function open(name, tables) {
    return new Promise((resolve, reject) => {
      const request = indexedDB.open(name, 1);
      request.onupgradeneeded = () => tables.forEach((table) => request.result.createObjectStore(table));
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
      setTimeout(() => reject(new Error("IndexedDB does not answer")), 30000);
    });
  }

  // transact resolves once all that work has asked for is done and stored. With a
  // connection at hand it begins at once.
  async function transact(table, mode, work) {
    if (!connection) {
      connection = await open(site, ["files", "locks"]);
      connection.onclose = () => (connection = null); // as when the site's data are cleared
    }
    return new Promise((resolve, reject) => {
      const transaction = connection.transaction(table, mode, { durability: "strict" });
      transaction.onabort = () => reject(transaction.error);
      try {
        const result = work(transaction.objectStore(table));
        transaction.oncomplete = () => resolve(result);
      } catch (error) {
        reject(error);
        transaction.abort();
      }
    });
  }

  // A page that closes takes its unfinished transactions with it. So it copies their values
  // to localStorage, which answers at once, and the next start finishes them.
  const unfinished = new Map();
  const copyPrefix = site + "unfinished:";

  // copyUnfinished reports whether there was room.
  function copyUnfinished() {
    const copy = ([key, bytes]) => unlessRefused(() => {
      localStorage.setItem(copyPrefix + key, Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
      return true;
    });
    return [...unfinished].map(copy).every(Boolean);
  }

  async function finishCopies() {
    const copies = Object.entries(localStorage).filter(([name]) => name.startsWith(copyPrefix));
    const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
    if (copies.length > 0) await change(copies.map(([name, text]) => [name.slice(copyPrefix.length), bytesOf(text)]), []);
  }

  async function change(pairs, removed) {
    pairs.forEach(([key, value]) => unfinished.set(key, value));
    try {
      await transact("files", "readwrite", (files) => {
        pairs.forEach(([key, value]) => files.put(value, key));
        removed.forEach((key) => files.delete(key));
        files.transaction.commit?.();
      });
    } finally {
      pairs.forEach(([key, value]) => unfinished.get(key) === value && unfinished.delete(key));
    }
    const keys = [...pairs.map(([key]) => key), ...removed];
    keys.forEach((key) => unfinished.has(key) || unlessRefused(() => localStorage.removeItem(copyPrefix + key)));
    if (keys.some((key) => !key.startsWith("work/"))) otherTabs?.postMessage("changed");
  }

  // Both kinds of lock resolve to the function that unlocks, or to null if the lock is held.
  function tryWebLock(name) {
    return new Promise((resolve, reject) => {
      const hold = (lock) => (lock ? new Promise((unlock) => resolve(unlock)) : resolve(null));
      navigator.locks.request(site + name, { ifAvailable: true }, hold).catch(reject);
    });
  }

  // Plain http has no Web Locks. There a lock is a record of its holder, who keeps an empty database of
  // that name open. It can be deleted only once the holder has let go or is gone, however long a tab sleeps.
  const tokens = new Set(); // keeps the connections from being collected

  function isGone(holder) {
    return new Promise((resolve) => {
      const request = indexedDB.deleteDatabase(holder);
      request.onsuccess = () => resolve(true);
      request.onblocked = request.onerror = () => resolve(false);
      setTimeout(() => resolve(false), 2000); // a request behind a blocked one hears nothing
    });
  }

  async function tryRecordedLock(name) {
    const holder = (await transact("locks", "readonly", (locks) => locks.get(name))).result;
    if (holder && !(await isGone(holder))) return null;
    const token = await open(`${site}${name}:${crypto.getRandomValues(new Uint32Array(4)).join("-")}`, []);
    tokens.add(token);
    const unlock = () => {
      tokens.delete(token);
      token.close();
      indexedDB.deleteDatabase(token.name);
    };
    let got = false;
    try {
      const before = await transact("locks", "readwrite", (locks) => {
        const now = locks.get(name);
        now.onsuccess = () => now.result === holder && locks.put(token.name, name);
        return now;
      });
      got = before.result === holder;
    } finally {
      if (!got) unlock();
    }
    return got ? unlock : null;
  }

  // Where localStorage and sessionStorage are forbidden, so is the rest, and Go says so.
  function unlessRefused(use) {
    try {
      return use();
    } catch {
      return null;
    }
  }

  const ready = finishCopies().catch(() => {}); // they stay for a start that has room

  const storage = {
    // Go asks for these before anything else.
    keys: async () => {
      await ready;
      return (await transact("files", "readonly", (files) => files.getAllKeys())).result;
    },
    read: async (keys) => {
      const requests = await transact("files", "readonly", (files) => keys.map((key) => files.get(key)));
      return requests.map((request) => request.result);
    },
    change,
    tryLock: (name) => (navigator.locks ? tryWebLock(name) : tryRecordedLock(name)),
    seat: () => Number(unlessRefused(() => sessionStorage.getItem(site))) || 0,
    takeSeat: (number) => unlessRefused(() => sessionStorage.setItem(site, number)),
    // Go sets these two. onLeaving keeps the work, and returns whether some would be lost all the same.
    onLeaving: () => false,
    onChanged: () => {},
  };

  // leave reports whether nothing would be lost.
  function leave() {
    const atRisk = storage.onLeaving();
    return copyUnfinished() && !atRisk;
  }

  addEventListener("beforeunload", (event) => {
    if (!leave()) {
      event.preventDefault();
      event.returnValue = true;
    }
  });
  addEventListener("pagehide", leave);
  document.addEventListener("visibilitychange", () => document.hidden && leave());

  let lull;
  otherTabs?.addEventListener("message", () => {
    clearTimeout(lull);
    lull = setTimeout(() => storage.onChanged(), 300);
  });
  return storage;
})();
