import type { Agent, Task, Ticket } from '../model.ts';

export const agents: Agent[] = [
  ['Amara Okafor', 'Billing'],
  ['Björn Lindqvist', 'Devices'],
  ['Chloé Martin', 'Accounts'],
  ['Daniel Reyes', 'Network'],
  ['Hana Sato', 'Devices'],
  ['Imran Qureshi', 'Accounts'],
  ['José Álvarez', 'Network'],
  ['Mei Chen', 'Billing'],
  ['Noa Levi', 'Accounts'],
  ['Priya Nair', 'Devices'],
  ['Tomasz Nowak', 'Network'],
  ['Zoë Adams', 'Billing'],
].map(([name, team], index) => ({ id: index + 1, name: name!, team: team! }));

type Problem = readonly [queue: string, subject: string, description: string];

const recentProblems: Problem[] = [
  ['printers', 'Printer on the third floor jams', 'It stops on every second page, and shows error 13.'],
  ['sign-in', 'Cannot sign in after a password reset', 'The new password works on my phone, but not on my laptop.'],
  [
    'billing',
    'Invoice shows the wrong VAT number',
    'We changed our number in March, and the invoices still have the old one.',
  ],
  ['remote', 'VPN drops every ten minutes', 'It happens at home and on the train, with any network.'],
  ['laptops', 'New starter needs a laptop', 'She starts on Monday, and works with large design files.'],
  ['mail', 'Calendar invitations arrive twice', 'Each one comes a second time, about an hour later.'],
  ['rooms', 'Meeting room screen has no sound', 'The picture is fine. We tried two cables.'],
  ['billing', 'Refund for a double payment', 'Our card was charged twice for the November invoice.'],
  ['software', 'Shared drive is read-only', 'Since this morning nobody in Sales can save a file.'],
  ['printers', 'Printer driver will not install', 'The installer asks for an administrator.'],
  ['software', 'Screen reader licence has expired', 'It now runs for forty minutes at a time.'],
  ['wifi', 'Guest Wi-Fi code does not work', 'Our visitors are told that the code was already used.'],
  ['software', 'Export to CSV loses accents', 'Names such as Zoë come out garbled.'],
  ['sign-in', 'Lost phone with the sign-in app', 'I left it in a taxi, and cannot get my codes.'],
  ['billing', 'Change the billing address', 'We move to the new office on the first of the month.'],
  ['laptops', 'Keyboard repeats the letter E', 'It began after a small accident with some tea.'],
  ['mail', 'Newsletter goes to spam', 'Customers say that they find it in their junk folder.'],
  ['printers', 'Printer needs more toner', 'The one by the kitchen is down to its last pages.'],
];

/** The older tickets repeat these, each from another room. */
const commonProblems: Problem[] = [
  ['laptops', 'Laptop will not charge', 'The light on the plug stays off.'],
  ['wifi', 'Wi-Fi is slow', 'Calls break up every afternoon.'],
  ['sign-in', 'Account is locked', 'I tried the wrong password three times.'],
  ['printers', 'Scans come out blank', 'Copies are fine.'],
  ['mail', 'Mailbox is full', 'Nothing can be sent.'],
  ['rooms', 'Camera is not found', 'The others can hear us, but cannot see us.'],
  ['software', 'Spreadsheet will not open', 'It says that the file is in use.'],
  ['billing', 'Invoice never arrived', 'We only got the reminder.'],
  ['remote', 'Remote desktop freezes', 'It comes back after a minute.'],
  ['laptops', 'Dock loses the screen', 'It helps to plug it in again.'],
  ['software', 'Update keeps failing', 'It stops at 87 percent.'],
];
const requesters = ['ana', 'ben', 'carla', 'dev', 'elif'];
const ticketCount = 10_000;
const ticketsPerDay = 12;
const dayLength = 86_400_000;

export const isoDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

function problemAt(index: number): Problem {
  const recent = recentProblems[index];
  if (recent) return recent;
  const [queue, subject, description] = commonProblems[index % commonProblems.length]!;
  return [queue, `${subject} in room ${100 + Math.floor(index / commonProblems.length)}`, description];
}

/** Newest first. */
export function seedTickets(): Ticket[] {
  const now = Date.now();
  return Array.from({ length: ticketCount }, (_, index) => {
    const [queue, subject, description] = problemAt(index);
    const email = `${requesters[index % requesters.length]}@example.com`;
    const assignee = index % 4 === 1 ? null : agents[(index * 5) % agents.length]!;
    const closed = index % 5 === 4;
    return {
      id: ticketCount - index,
      queue,
      opened: isoDay(now - Math.floor(index / ticketsPerDay) * dayLength),
      subject,
      description,
      email,
      priority: index % 5 === 1 ? 'Urgent' : index % 3 === 2 ? 'Low' : 'Normal',
      assignee,
      attachment: null,
      closed,
      activity: [
        `Opened by ${email}`,
        ...(assignee ? [`Assigned to ${assignee.name}`] : []),
        ...(closed ? ['Closed'] : []),
      ],
    };
  });
}

export function seedPlan(): Task[] {
  const titles = ['Sort the inbox', 'Answer urgent tickets', 'Call Ana back', 'Order toner'];
  return titles.map((title, index) => ({ id: index + 1, title }));
}
