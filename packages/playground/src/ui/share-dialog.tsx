import { messageOf } from "@bridgelang/core/internal";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { toFragment } from "../state/share-link.js";
import { project } from "../state/workspace.js";
import { IconButton } from "./controls.js";
import { Icon } from "./icons.js";

function ShareDialog({ onClose }: { onClose: () => void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [withContext, setWithContext] = useState(false);
  const [made, setMade] = useState<{ link: string; withContext: boolean }>();
  const [status, setStatus] = useState("");
  // A link made with the context must not be on offer once the box is unticked.
  const link = made?.withContext === withContext ? made.link : "";

  useLayoutEffect(() => dialog.current!.showModal(), []);
  useEffect(() => {
    let isCurrent = true;
    setStatus("");
    toFragment(project.value, { withContext }).then(
      (fragment) => isCurrent && setMade({ link: location.href.split(/[?#]/)[0] + fragment, withContext }),
      (error: unknown) => isCurrent && setStatus(`No link can be made: ${messageOf(error)}.`),
    );
    return () => void (isCurrent = false);
  }, [withContext]);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setStatus("Copied.");
    } catch {
      field.current!.select();
      setStatus("The browser refused to copy. The link is selected for you.");
    }
  };

  return (
    <dialog ref={dialog} aria-labelledby="share-title" onClose={onClose}>
      <div class="dialog-title">
        <h2 id="share-title">Share this program</h2>
        <IconButton icon="close" label="Close" onClick={() => dialog.current!.close()} />
      </div>
      <p>The link itself holds the program, the request and the mock backend. Nothing is uploaded.</p>
      <div class="link-row">
        <input
          ref={field}
          aria-label="Link"
          readOnly
          autofocus
          value={link}
          onClick={({ currentTarget }) => currentTarget.select()}
        />
        <button class="primary" disabled={!link} onClick={() => void copy()}>
          Copy
        </button>
      </div>
      <label class="check">
        <input type="checkbox" checked={withContext} onChange={() => setWithContext(!withContext)} />
        Include the context, with any secrets in it
      </label>
      <p role="status">{status}</p>
    </dialog>
  );
}

export function ShareButton(): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button class="share" onClick={() => setOpen(true)}>
        <Icon name="link" />
        Share
      </button>
      {isOpen && <ShareDialog onClose={() => setOpen(false)} />}
    </>
  );
}
