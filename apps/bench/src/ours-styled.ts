import '@aurelia-a11y/ui/styles.css';

export { default } from './ours.ts';
