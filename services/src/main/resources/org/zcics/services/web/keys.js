// Which 3270 key a key of the keyboard is. The table is zCICS's, with the usual editing keys.

const KEYS = {
  "Enter": "ENTER",
  "Ctrl+c": "CLEAR",
  "Ctrl+F1": "PA1",
  "Ctrl+F2": "PA2",
  "Ctrl+F3": "PA3",
  "Ctrl+F6": "ERASE_EOF",
  "Ctrl+F7": "ERASE_INPUT",
  "Shift+Enter": "NEW_LINE",
  "Tab": "TAB",
  "Shift+Tab": "BACK_TAB",
  "ArrowLeft": "LEFT",
  "ArrowRight": "RIGHT",
  "ArrowUp": "UP",
  "ArrowDown": "DOWN",
  "Home": "HOME",
  "End": "END",
  "Backspace": "BACKSPACE",
  "Shift+Backspace": "BACKSPACE",
  "Delete": "DELETE",
  "Insert": "INSERT",
  "Escape": "RESET",
};

for (let number = 1; number <= 12; number++) {
  KEYS[`F${number}`] = `PF${number}`;
  KEYS[`Ctrl+Alt+F${number}`] = `PF${number + 12}`;
  // Linux keeps Ctrl+Alt with a function key for itself.
  KEYS[`Shift+F${number}`] = `PF${number + 12}`;
}

/** The 3270 key's name, or undefined. */
export function keyOf(event) {
  const held = [event.metaKey && "Meta", event.ctrlKey && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift"];
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  return KEYS[[...held.filter(Boolean), key].join("+")];
}

/** Whether the key sends the screen to the region. */
export function isAttention(key) {
  return /^(ENTER|CLEAR|P[AF]\d+)$/.test(key);
}
