type Named = { name: string };

export const english = {
  fileChooseOne: 'Choose a file, or drop it here' as string,
  fileChooseMany: 'Choose files, or drop them here' as string,
  fileRemove: ({ name }: Named): string => `Remove ${name}`,
  fileRemoved: ({ name }: Named): string => `${name} removed`,
  fileAdded: ({ name }: Named): string => `${name} added`,
  filesAdded: ({ count }: { count: number }): string =>
    `${count.toLocaleString('en')} ${count === 1 ? 'file' : 'files'} added`,
  fileIsFolder: ({ name }: Named): string => `${name} is a folder. Choose the files inside it.`,
  fileWrongType: ({ name, types }: Named & { types: string }): string =>
    `${name} is not of an accepted type: ${types}.`,
  fileTooLarge: ({ name, size }: Named & { size: string }): string => `${name} is too large. The limit is ${size}.`,
  fileDuplicate: ({ name }: Named): string => `${name} is already in the list.`,
  fileTooMany: ({ name, count }: Named & { count: number }): string =>
    `${name} was not added. The limit is ${count.toLocaleString('en')} ${count === 1 ? 'file' : 'files'}.`,
};
