import { micromark } from 'micromark';
import { serve } from './serve.js';

await serve((markdown) => micromark(markdown, { allowDangerousHtml: true, allowDangerousProtocol: true }));
