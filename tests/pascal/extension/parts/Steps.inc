const Step = Limit div 2;
