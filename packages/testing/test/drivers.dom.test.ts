import '@aurelia-a11y/testing/setup';
import './platform.ts';
import { journeys } from './journeys.ts';

journeys();
