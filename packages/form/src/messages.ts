export const english = {
  errorSummary: ({ count }: { count: number }): string =>
    count === 1 ? 'There is a problem' : `There are ${count} problems`,
  fieldError: ({ label, message }: { label: string; message: string }): string => `${label}: ${message}`,
  groupRequired: 'Required' as string,
  valueMissing: 'Fill in this field.' as string,
  choiceMissing: 'Choose an option.' as string,
  validationFailed: 'The form could not be checked. Try again.' as string,
};
