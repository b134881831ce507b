type Listener = (this: ClientSignal) => void;

/**
 * Aborted when the client goes away. It has as much of an AbortSignal as the engine reads, since making and following a
 * real one adds a tenth or more to a small request. Tools never see it: each call has a real signal of its own.
 */
export class ClientSignal {
  aborted = false;
  reason: unknown = undefined;
  private listeners: Listener[] = [];

  addEventListener(_type: "abort", listener: Listener): void {
    this.listeners.push(listener);
  }

  removeEventListener(_type: "abort", listener: Listener): void {
    this.listeners = this.listeners.filter((other) => other !== listener);
  }

  abort(): void {
    this.aborted = true;
    this.reason = new DOMException("The client has gone away", "AbortError");
    for (const listener of this.listeners) listener.call(this);
  }
}
