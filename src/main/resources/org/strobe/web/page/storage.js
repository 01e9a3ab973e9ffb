// What survives a reload. Where the browser refuses storage, nothing does, and the page works on.

export function recall(key) {
  try {
    return sessionStorage.getItem(`strobe.${key}`) ?? localStorage.getItem(`strobe.${key}`);
  } catch {
    return null;
  }
}

/** Each tab gets back its own value, and a new tab the latest of any. */
export function remember(key, value) {
  try {
    sessionStorage.setItem(`strobe.${key}`, value);
    localStorage.setItem(`strobe.${key}`, value);
  } catch (refused) {
    console.warn(`The ${key} will not survive a reload.`, refused);
  }
}
