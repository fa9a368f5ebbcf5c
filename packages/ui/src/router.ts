export * from '@aurelia-a11y/router';
