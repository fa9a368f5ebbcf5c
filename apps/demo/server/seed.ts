import type { Agent, Ticket } from '../model.ts';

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

const problems = [
  ['Printer on the third floor jams', 'It stops on every second page, and shows error 13.'],
  ['Cannot sign in after a password reset', 'The new password works on my phone, but not on my laptop.'],
  ['Invoice shows the wrong VAT number', 'We changed our number in March, and the invoices still have the old one.'],
  ['VPN drops every ten minutes', 'It happens at home and on the train, with any network.'],
  ['New starter needs a laptop', 'She starts on Monday, and works with large design files.'],
  ['Calendar invitations arrive twice', 'Each one comes a second time, about an hour later.'],
  ['Meeting room screen has no sound', 'The picture is fine. We tried two cables.'],
  ['Refund for a double payment', 'Our card was charged twice for the November invoice.'],
  ['Shared drive is read-only', 'Since this morning nobody in Sales can save a file.'],
  ['Printer driver will not install', 'The installer asks for an administrator.'],
  ['Screen reader licence has expired', 'It now runs for forty minutes at a time.'],
  ['Guest Wi-Fi code does not work', 'Our visitors are told that the code was already used.'],
  ['Export to CSV loses accents', 'Names such as Zoë come out garbled.'],
  ['Lost phone with the sign-in app', 'I left it in a taxi, and cannot get my codes.'],
  ['Change the billing address', 'We move to the new office on the first of the month.'],
  ['Keyboard repeats the letter E', 'It began after a small accident with some tea.'],
  ['Newsletter goes to spam', 'Customers say that they find it in their junk folder.'],
  ['Printer needs more toner', 'The one by the kitchen is down to its last pages.'],
] as const;
const requesters = ['ana', 'ben', 'carla', 'dev', 'elif'];

/** Newest first. */
export function seedTickets(): Ticket[] {
  return problems.map(([subject, description], index) => {
    const email = `${requesters[index % requesters.length]}@example.com`;
    const assignee = index % 4 === 1 ? null : agents[(index * 5) % agents.length]!;
    const closed = index % 5 === 4;
    return {
      id: 100 + problems.length - index,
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
