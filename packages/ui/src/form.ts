export * from '@aurelia-a11y/form';
