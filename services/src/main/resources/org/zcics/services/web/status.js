// The status page. Whatever the region reports only ever becomes text nodes.

const FIRST_PERIOD = 500;
const PERIOD = 2000;
const PATIENCE = 10_000;
const TREND_POINTS = 60;

const element = (id) => document.getElementById(id);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const count = (number) => number.toLocaleString("en");
const rounded = (number) => number.toLocaleString("en", { maximumFractionDigits: number < 1 ? 2 : number < 100 ? 1 : 0 });
const titled = (word) => word[0] + word.slice(1).toLowerCase();

// The region keeps totals only. A rate is the difference between two reports.
let previous;
const trend = [];

function make(tag, classes, ...children) {
  const node = document.createElement(tag);
  node.className = classes;
  node.append(...children);
  return node;
}

function duration(seconds) {
  if (seconds < 1) {
    return `${rounded(seconds * 1000)} ms`;
  }
  return seconds < 120 ? `${rounded(seconds)} s` : `${rounded(seconds / 60)} min`;
}

/** The bound within which 95% of the tasks ended. */
function percentile(tasks, bounds) {
  let left = 0.95 * sum(tasks);
  const bucket = tasks.findIndex((number) => (left -= number) <= 0);
  return bucket < bounds.length ? `≤ ${duration(bounds[bucket])}` : `> ${duration(bounds.at(-1))}`;
}

/** Leaves what has not changed alone, so that a selection in it lasts. */
function fill(id, nodes) {
  const content = element(id).querySelector(".content");
  if (content.textContent !== nodes.map((node) => node.textContent).join("")) {
    content.replaceChildren(...nodes);
  }
}

/** A column is its heading, its cells' classes, and a function from an item to its cell's content. */
function table(id, items, inAll, none, columns) {
  if (items.length === 0) {
    fill(id, [make("p", "", none)]);
    return;
  }
  const head = make("tr", "", ...columns.map(([heading, classes]) => make("th", classes.replace("name", ""), heading)));
  const rows = items.map((item) => make("tr", "", ...columns.map(([, classes, of]) => make("td", classes, of(item)))));
  const more = inAll > items.length ? [make("p", "", `and ${count(inAll - items.length)} more`)] : [];
  fill(id, [make("table", "", make("thead", "", head), make("tbody", "", ...rows)), ...more]);
}

function abend(it) {
  const where = it.terminal ? ` at ${it.terminal}` : "";
  return make(
    "article",
    "",
    make("span", "name code", it.code),
    make("p", "", make("span", "name", it.place), `: ${it.cause}`),
    make("p", "origin", `${it.transaction}${where} · task ${it.task} · ${new Date(it.time).toLocaleString()}`),
    ...(it.source ? [make("pre", "", it.source)] : []),
  );
}

function drawTrend(rate) {
  trend.push(rate);
  trend.splice(0, trend.length - TREND_POINTS);
  const highest = Math.max(1, ...trend);
  const step = 100 / Math.max(1, trend.length - 1);
  const points = trend.map((value, index) => `${index * step},${96 - (90 * value) / highest}`).join(" ");
  element("trend").setAttribute("points", points);
  element("area").setAttribute("points", trend.length > 1 ? `0,100 ${points} 100,100` : "");
  element("rate").textContent = rounded(rate);
}

function show(report) {
  const now = { time: performance.now(), ended: new Map(report.transactions.map((it) => [it.id, sum(it.tasks)])) };
  const rateOf = (id) =>
    (1000 * Math.max(0, now.ended.get(id) - (previous.ended.get(id) ?? 0))) / (now.time - previous.time);
  if (previous) {
    drawTrend(sum([...now.ended.keys()].map(rateOf)));
  }
  const abends = sum(report.transactions.map((it) => it.abends));
  element("ended").textContent = count(sum([...now.ended.values()]));
  element("running").textContent = count(report.tasksInAll);
  element("terminals").textContent = count(report.terminals);
  element("abended").textContent = count(abends);
  element("abended").classList.toggle("wrong", abends > 0);

  table("transactions", report.transactions, 0, "None has run yet.", [
    ["Name", "name", (it) => it.id],
    ["Tasks", "number", (it) => count(sum(it.tasks))],
    ["A second", "number", (it) => (previous ? rounded(rateOf(it.id)) : "–")],
    ["Mean", "number", (it) => duration(it.seconds / Math.max(1, sum(it.tasks)))],
    ["95%", "number", (it) => percentile(it.tasks, report.bounds)],
    ["Abends", "number", (it) => make("span", it.abends ? "wrong" : "", count(it.abends))],
  ]);
  table("tasks", report.tasks, report.tasksInAll, "No task is running.", [
    ["Task", "name", (it) => it.number],
    ["Transaction", "name", (it) => it.transaction],
    ["Terminal", "name", (it) => it.terminal],
    ["User", "name", (it) => it.user],
    ["State", "", (it) => make("span", `lamp ${it.waitsFor ? "busy" : "good"}`, it.waitsFor ? `Waits: ${it.waitsFor}` : "Running")],
    ["Age", "number", (it) => duration(it.seconds)],
  ]);
  table("files", report.files, 0, "The application defines none.", [
    ["Name", "name", (it) => it.name],
    ["Type", "", (it) => it.type],
    ["Data set", "name", (it) => it.dataSet],
    ["State", "", fileState],
    ["Recoverable", "", (it) => (it.recoverable ? "Yes" : "No")],
  ]);
  table("queues", report.queues, report.queuesInAll, "There is no queue.", [
    ["Name", "name", (it) => it.name],
    ["Kind", "", (it) => it.kind],
    ["Items", "number", (it) => (it.items === undefined ? "" : count(it.items))],
  ]);
  fill("abends", report.abends.length ? report.abends.map(abend) : [make("p", "", "No task has abended.")]);
  previous = now;
}

function fileState(file) {
  const lamp = file.status !== "ENABLED" ? "bad" : file.open ? "good" : "";
  return make("span", `lamp ${lamp}`, `${titled(file.status)}, ${file.open ? "open" : "closed"}`);
}

function showState(text, fault) {
  if (element("region").textContent !== text) {
    element("region").textContent = text;
  }
  element("region").className = `lamp ${fault ? "bad" : "good"}`;
  element("fault").textContent = fault ?? "";
  element("fault").hidden = !fault;
}

async function refresh() {
  try {
    const response = await fetch(new URL("status.json", location.href), { signal: AbortSignal.timeout(PATIENCE) });
    const report = await response.json();
    if (response.ok) {
      show(report);
      showState(`${report.region} · ${report.store} · ${report.codePage}`, report.storeFault);
    } else {
      showState("Refused", `These figures are old: ${report.error}.`);
      if (response.status === 401) {
        // Asking again would count as guessing the password.
        return;
      }
    }
  } catch {
    showState("Not connected", "These figures are old: the region does not answer.");
  }
  setTimeout(refresh, previous && trend.length === 0 ? FIRST_PERIOD : PERIOD);
}

refresh();
