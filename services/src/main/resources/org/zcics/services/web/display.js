// Draws the pictures that the region sends. Their text only ever becomes text nodes.

const ROWS = 24;
const COLUMNS = 80;

const display = document.getElementById("display");
const screen = document.getElementById("screen");
const cursor = document.getElementById("cursor");
const keyboard = document.getElementById("keyboard");
const rows = Array.from({ length: ROWS }, () => screen.appendChild(document.createElement("div")));

// A row that has not changed is left alone, so that a selection in it lasts.
const drawn = [];

export function draw(picture) {
  picture.rows.forEach(drawRow);
  const row = Math.floor(picture.cursor / COLUMNS);
  const column = picture.cursor % COLUMNS;
  display.style.setProperty("--cursor-row", row);
  display.style.setProperty("--cursor-column", column);
  cursor.dataset.character = rows[row].textContent[column];
  display.classList.remove("offline");
  display.classList.toggle("inserting", picture.insert);
  if (picture.alarm) {
    display.classList.add("alarm");
  }
  screen.setAttribute("aria-busy", picture.locked);
  keyboard.inputMode = picture.numeric ? "decimal" : "text";
  showState(picture.locked ? "X System" : "Ready", picture.locked ? "busy" : "good");
  say("complaint", picture.complaint);
  say("modes", [picture.numeric && "NUM", picture.insert && "INSERT"].filter(Boolean).join(" "));
  say("identity", `${picture.user} ${picture.terminal}`.trim());
  say("position", `${twoDigits(row + 1)}/${twoDigits(column + 1)}`);
  document.title = `${picture.terminal} - zcics`;
}

export function drawOffline() {
  display.classList.add("offline");
  showState("Not connected", "bad");
  say("complaint", "");
  say("modes", "");
}

/** The position on the screen that a mouse event points at. */
export function positionOf(event) {
  const box = screen.getBoundingClientRect();
  const part = (offset, length, count) => Math.max(0, Math.min(count - 1, Math.floor((offset / length) * count)));
  return part(event.clientY - box.top, box.height, ROWS) * COLUMNS + part(event.clientX - box.left, box.width, COLUMNS);
}

function drawRow(runs, index) {
  const content = JSON.stringify(runs);
  if (drawn[index] !== content) {
    drawn[index] = content;
    rows[index].replaceChildren(...runs.map(span));
  }
}

function span([text, classes]) {
  const run = document.createElement("span");
  run.textContent = text;
  run.className = classes;
  run.style.width = `${text.length}ch`;
  return run;
}

function showState(text, lamp) {
  say("state", text).className = `lamp ${lamp}`;
}

function say(id, text) {
  const element = document.getElementById(id);
  // A screen reader would announce the same words again.
  if (element.textContent !== text) {
    element.textContent = text;
  }
  return element;
}

function twoDigits(number) {
  return String(number).padStart(2, "0");
}

display.addEventListener("animationend", () => display.classList.remove("alarm"));
