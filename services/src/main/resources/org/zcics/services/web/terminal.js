// The terminal's page. The 3270 itself is in the region: this sends it keys, and draws what it shows.

import { draw, drawOffline, positionOf } from "./display.js";
import { isAttention, keyOf } from "./keys.js";
import { Line } from "./line.js";

// Twice what a screen holds, and within the region's limit on a message.
const LONGEST_PASTE = 4000;

const element = (id) => document.getElementById(id);
const keyboard = element("keyboard");
const keypad = element("keypad");

const line = new Line({
  picture(picture) {
    if (element("notice").contains(document.activeElement)) {
      takeKeys();
    }
    element("notice").hidden = true;
    draw(picture);
  },
  lost(reason, retrying) {
    element("reason").textContent = `Not connected: ${reason}.${retrying ? " Trying again…" : ""}`;
    element("notice").hidden = false;
    drawOffline();
  },
});

function takeKeys() {
  keyboard.focus({ preventScroll: true });
}

function press(key) {
  if (key === "ENTER" && line.isLost) {
    line.connect();
  } else {
    line.send(`key ${key}`);
  }
}

function type(text) {
  const lines = text.normalize().replace(/\r\n?/g, "\n").replace(/\n+$/, "");
  if (lines) {
    line.send(`type ${lines.slice(0, LONGEST_PASTE)}`);
  }
}

function hasSelection() {
  return String(getSelection()) !== "";
}

// While text is selected, the focus is on the body.
function isForScreen(event) {
  return event.target === keyboard || event.target === document.body;
}

// Tab belongs to the screen, so after Escape it is let through to leave it.
let escaped = false;

document.addEventListener("keydown", (event) => {
  if (event.isComposing || element("keys").open || ["Shift", "Control", "Alt", "Meta"].includes(event.key)) {
    return;
  }
  const key = keyOf(event);
  const leaving = escaped && event.key === "Tab";
  escaped = key === "RESET";
  const forBrowser = leaving || (key === "CLEAR" && hasSelection());
  if (forBrowser || !(isForScreen(event) || /^F\d+$/.test(event.key))) {
    return;
  }
  if (key) {
    // A key that is held down must not run a transaction again and again.
    if (!(event.repeat && isAttention(key))) {
      press(key);
    }
  } else if (event.key.length === 1 && !event.ctrlKey && !event.altKey && !event.metaKey) {
    type(event.key);
  } else {
    return;
  }
  event.preventDefault();
  takeKeys();
});

document.addEventListener("paste", (event) => {
  if (!element("keys").open) {
    event.preventDefault();
    type(event.clipboardData.getData("text/plain"));
    takeKeys();
  }
});

// Dead keys, AltGr and on-screen keyboards give text, not keys.
function passText(event) {
  if (!event.isComposing) {
    type(keyboard.value);
    keyboard.value = "";
  }
}

keyboard.addEventListener("input", passText);
keyboard.addEventListener("compositionend", passText);

element("screen").addEventListener("click", (event) => {
  if (!hasSelection()) {
    line.send(`move ${positionOf(event)}`);
    takeKeys();
  }
});

keypad.prepend(
  ...Array.from({ length: 24 }, (_, index) => {
    const button = document.createElement("button");
    button.type = "button";
    button.value = button.textContent = `PF${index + 1}`;
    button.title = index < 12 ? `F${index + 1}` : `Shift+F${index - 11}`;
    return button;
  }),
);

// A click leaves the focus where it is, so that typing goes on.
keypad.addEventListener("mousedown", (event) => event.preventDefault());
keypad.addEventListener("click", (event) => {
  if (event.target.value) {
    press(event.target.value);
  }
});

element("reconnect").addEventListener("click", () => line.connect());
element("show-keys").addEventListener("click", () => element("keys").showModal());
element("keys").addEventListener("close", takeKeys);

line.connect();
takeKeys();
