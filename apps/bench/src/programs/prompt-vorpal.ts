import Vorpal from 'vorpal';

new Vorpal().delimiter('bench>').show();
