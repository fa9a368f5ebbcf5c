/** Any other click on a link opens it elsewhere, and leaves this page as it is. */
export function isPlainClick(event: MouseEvent): boolean {
  return !(event.button || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey);
}
