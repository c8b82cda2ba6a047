// The WebSocket to the region. Each connection is a new terminal.

const FIRST_RETRY = 500;
const LAST_RETRY = 10_000;
const GOING_AWAY = 1001;
const BROKEN = 1006;

export class Line {
  #listener;
  #socket;
  #timer;
  #retry = FIRST_RETRY;

  // Keys that come before the first connection wait for it. Those meant for a lost session must not reach a new one.
  #early = [];

  /** The listener has `picture(picture)` and `lost(reason, retrying)`. */
  constructor(listener) {
    this.#listener = listener;
  }

  get isLost() {
    return this.#socket.readyState === WebSocket.CLOSED;
  }

  connect() {
    if (this.#socket && !this.isLost) {
      return;
    }
    clearTimeout(this.#timer);
    const url = new URL("terminal", location.href);
    url.protocol = url.protocol.replace("http", "ws");
    this.#socket = new WebSocket(url);
    this.#socket.onopen = () => this.#opened();
    this.#socket.onmessage = (event) => this.#listener.picture(JSON.parse(event.data));
    this.#socket.onclose = (event) => this.#closed(event);
  }

  send(message) {
    if (this.#socket.readyState === WebSocket.OPEN) {
      this.#socket.send(message);
    } else {
      this.#early?.push(message);
    }
  }

  #opened() {
    this.#retry = FIRST_RETRY;
    this.#early?.forEach((message) => this.#socket.send(message));
    this.#early = null;
  }

  #closed({ code, reason }) {
    this.#early = null;
    const retrying = code === GOING_AWAY || code === BROKEN;
    if (retrying) {
      this.#timer = setTimeout(() => this.connect(), this.#retry);
      this.#retry = Math.min(2 * this.#retry, LAST_RETRY);
    }
    this.#listener.lost(reason || "the region cannot be reached", retrying);
  }
}
