export { activeElement, ancestry, contains, findTarget, isRtl, isShown, type Target } from './dom.ts';
export { uniqueId } from './id.ts';
export { IMessages, type Message, type Messages } from './messages.ts';
export { asFlag, asKeyword, asNumber, asTarget, asText, asValue, type ItemValue, type Parser } from './parse.ts';
export { warn } from './warn.ts';
