// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { type Control, controlParsers } from './control.ts';
export { setFiles } from './files.ts';
export { FormValue, type FormValueOptions } from './form-value.ts';
export { labelPart } from './labelling.ts';
export { beforeSubmit, muteInput, onLeave, refuseSubmit } from './listeners.ts';
export { localeOf, watchLocale } from './locale.ts';
export { maxTextLength, plainText } from './plain-text.ts';
export { type Reading, TypedText, type TypedTextOptions } from './typed-text.ts';
export { ValidityMessage } from './validity-message.ts';
export { watchAttributes } from './watch.ts';
