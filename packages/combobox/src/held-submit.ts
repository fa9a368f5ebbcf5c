import { refuseSubmit } from '@aurelia-a11y/control/internal';

/** Holds back a submit that would send a value which the text does not show. The result submits after all. */
export function holdSubmit(event: SubmitEvent): () => void {
  const form = event.target as HTMLFormElement;
  const { submitter } = event;
  refuseSubmit(event);
  return () => form.requestSubmit(submitter?.isConnected ? submitter : undefined);
}
