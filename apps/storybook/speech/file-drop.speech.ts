import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Removing files',
    story: 'file-drop--limits',
    steps: [
      { press: 'Tab', says: ['Receipts'] },
      {
        action: 'Choose two receipts and a text file',
        run: () => {
          const transfer = new DataTransfer();
          for (const name of ['hotel.pdf', 'taxi.pdf', 'notes.txt']) transfer.items.add(new File(['Paid'], name));
          const input = document.querySelector<HTMLInputElement>('[type=file]')!;
          input.files = transfer.files;
          input.dispatchEvent(new Event('change'));
        },
        says: ['notes.txt'],
      },
      { press: 'Tab', says: ['Remove hotel.pdf'] },
      { press: 'Enter', says: ['Remove taxi.pdf', 'hotel.pdf removed'] },
      { press: 'Enter', says: ['Receipts', 'taxi.pdf removed'] },
    ],
  },
] satisfies Scenario[];
