import { createServer, type Server, type Socket } from 'node:net';
import { createInterface } from 'node:readline';

export interface SpeechListener {
  said(text: string): void;
  /** Orca told the synthesiser to stop talking. */
  interrupted(): void;
}

/** Takes the place of speech-dispatcher on a Unix socket, and speaks as much of its protocol, SSIP, as Orca uses. */
export function serveSpeech(socketPath: string, listener: SpeechListener): Server {
  return createServer(socket => converse(socket, listener))
    .listen(socketPath)
    .unref();
}

function converse(socket: Socket, listener: SpeechListener): void {
  let messageId = 0;
  let message: string[] | undefined;

  function send(...lines: string[]): void {
    if (socket.writable) socket.write(lines.map(line => `${line}\r\n`).join(''));
  }

  function accept(text: string): void {
    const id = ++messageId;
    if (text) listener.said(text);
    send(`225-${id}`, '225 OK MESSAGE QUEUED');
    // Continuous reading waits for the end of each message, and listens for it only once it has the reply above.
    setTimeout(send, 50, `702-${id}`, '702-1', '702 END').unref();
  }

  function obey(line: string): void {
    const [verb = '', ...rest] = line.split(' ');
    switch (verb.toUpperCase()) {
      case 'SPEAK':
        message = [];
        return send('230 OK RECEIVING DATA');
      case 'CHAR':
      case 'KEY':
        return accept(rest.join(' '));
      case 'CANCEL':
      case 'STOP':
        listener.interrupted();
        return send('213 OK CANCELED');
      case 'HISTORY':
        return send('245-1', '245 OK CLIENT ID SENT');
      case 'GET':
        return send('251-0', '251 OK GET RETURNED');
      default:
        return send('200 OK');
    }
  }

  const lines = createInterface({ input: socket, crlfDelay: Infinity });
  lines.on('error', () => socket.destroy());
  lines.on('line', line => {
    if (!message) return obey(line);
    // A lone dot ends the message, so SSIP doubles a leading one.
    if (line !== '.') return message.push(line.startsWith('..') ? line.slice(1) : line);
    accept(toPlainText(message.join(' ')));
    message = undefined;
  });
}

function toPlainText(ssml: string): string {
  return ssml
    .replace(/<[^>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&apos;', "'")
    .replaceAll('&amp;', '&')
    .replace(/\s+/g, ' ')
    .trim();
}
